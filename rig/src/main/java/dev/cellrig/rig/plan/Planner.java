package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.BenchFile;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.fixtures.device.Device;
import dev.cellrig.fixtures.device.DeviceFile;
import dev.cellrig.fixtures.virtual.VirtualBench;
import dev.cellrig.reports.log.ProfileLogs;
import dev.cellrig.reports.verdict.Judge;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.scenario.ScenarioFile;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads everything that a request names, and refuses it with all of its problems at once. */
public final class Planner {
  private static final String DEFAULT_DEVICE = "lg-hg2";
  private static final double DEFAULT_SOC = 1;
  private static final double DEFAULT_CELSIUS = 25;

  private final Problems problems = new Problems();
  private final Map<String, Inputs> inputsByRole = new LinkedHashMap<>();

  private Planner() {}

  /** The plan, or a {@link BadInputException}. */
  public static Plan plan(Request request) {
    Planner planner = new Planner();
    Optional<Plan> plan = planner.problems.attempt(() -> planner.read(request));
    planner.problems.throwIfAny();
    return plan.orElseThrow();
  }

  private Plan read(Request request) {
    Optional<Double> soc =
        request
            .soc()
            .flatMap(
                text ->
                    problems.attempt(
                        () -> Scenario.Start.soc(Text.of(text, Position.of("--soc")))));
    Optional<Device> actual = request.actual().flatMap(name -> named(name, "actual"));
    Optional<Device> named = request.device().flatMap(name -> named(name, "device"));
    Optional<Bench> bench = request.bench().flatMap(this::bench);
    Source source = Library.SCENARIOS.find(request.scenario(), null, Position.of("scenario"));
    ScenarioFile file = new ScenarioFile(source, new ProfileLogs(), inputs("scenario"), problems);
    Optional<Device> benched = bench.map(b -> b.wirings().get(0).device());
    Device device =
        (request.bench().isPresent()
                ? benched
                : request.device().isPresent() ? named : ownDevice(file))
            .orElseThrow(BadInputException::alreadyReported);

    Scenario scenario = file.read(device.ratings(), request.settings(), Judge.columns());
    double startSoc = soc.or(scenario.start()::soc).orElse(DEFAULT_SOC);
    double startCelsius = scenario.start().celsius().orElse(DEFAULT_CELSIUS);
    Optional<Wiring> wiring = bench.map(b -> b.wirings().get(0));
    PlanLimits limits =
        new PlanLimits(
            device.ratings(),
            wiring
                .map(Wiring::accuracy)
                .orElse(VirtualBench.accuracyFor(device.ratings().limits())),
            problems);
    limits.verifyTemperature(scenario.start().at(), "the starting temperature", startCelsius);
    boolean startIsKnown = !request.live() || soc.or(scenario.start()::soc).isPresent();
    limits.verify(
        scenario.steps(),
        startIsKnown ? device.model().restVolts(startSoc, startCelsius) : Double.NaN);
    if (request.live() && device.basis().limitsNeedDataSheet()) {
      problems.note(
          wiring.orElseThrow().at(),
          "this device's safety limits were proposed from logs; set them from its data sheet, and then remove needs_data_sheet");
    }
    wiring.ifPresent(w -> new PlanRanges(w, problems).verify(scenario.steps()));
    return new Plan(
        request,
        source.id(),
        scenario,
        device,
        actual,
        bench,
        startSoc,
        startCelsius,
        copies(),
        problems.notes());
  }

  private Optional<Bench> bench(String name) {
    Optional<Bench> bench =
        problems
            .attempt(() -> Library.BENCHES.find(name, null, Position.of("--bench")))
            .flatMap(source -> BenchFile.read(source, inputs("bench"), problems));
    if (bench.isPresent() && bench.get().wirings().size() > 1) {
      problems.add(
          bench.get().wirings().get(1).at(),
          "a run tests one device; give each device a bench file of its own");
    }
    return bench;
  }

  private Optional<Device> ownDevice(ScenarioFile file) {
    // It is kept with the scenario, so that the path in the scenario's copy still leads to it.
    return file.device()
        .map(source -> DeviceFile.read(source, inputs("scenario"), problems))
        .orElseGet(
            () ->
                DeviceFile.read(
                    Library.DEVICES.entry(DEFAULT_DEVICE).orElseThrow(),
                    inputs("device"),
                    problems));
  }

  private Optional<Device> named(String name, String role) {
    return problems
        .attempt(() -> Library.DEVICES.find(name, null, Position.of("--" + role)))
        .flatMap(source -> DeviceFile.read(source, inputs(role), problems));
  }

  private Inputs inputs(String role) {
    return inputsByRole.computeIfAbsent(role, key -> new Inputs());
  }

  private Map<String, byte[]> copies() {
    Map<String, byte[]> copies = new TreeMap<>();
    inputsByRole.forEach(
        (role, inputs) ->
            inputs.copies().forEach((path, bytes) -> copies.put(role + "/" + path, bytes)));
    return copies;
  }
}
