package dev.cellrig.rig.cli;

import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.BenchFile;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.sim.Simulator;
import dev.cellrig.rig.plan.Actuals;
import dev.cellrig.rig.plan.NamedDevice;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.StrictYaml;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sim",
    description = {
      "Serves a bench's instruments on this machine, with a virtual device or circuit behind them, until it is stopped.",
      "They speak their real protocols in real time, on loopback and on pseudo-terminals. It writes a bench file that points at them; a run against them is marked as simulated."
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  cellrig sim --bench ea-bench --out sim.yaml",
      "  cellrig run my-test.yaml --bench sim.yaml    (in a second terminal)"
    })
final class SimCommand implements Callable<Integer> {
  private static final double ROOM_CELSIUS = 25;
  private static final String USUAL_SOC = "80%";

  @Spec private CommandSpec spec;
  @Mixin private BenchOption option;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The bench file to write, or a folder for it. Only a simulated bench's file is ever replaced. Default: runs/sim-BENCH.yaml.")
  private @Nullable Path out;

  @Option(
      names = "--soc",
      paramLabel = "SOC",
      description =
          "Each device's state of charge at the start. Default: the bench's, or else 80%%.")
  private @Nullable String soc;

  @Option(
      names = "--actual",
      paramLabel = "DEVICE",
      description =
          "Holds this device instead of the bench's own. In a circuit, NAME=DEVICE[,NAME=DEVICE] replaces some.")
  private @Nullable String actual;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the spread and the noise. Default: 1.")
  private long seed = 1;

  @Option(names = "--exact", description = "No spread, noise or lag.")
  private boolean exact;

  @Override
  public Integer call() throws IOException {
    Bench described = option.read();
    if (described.stations().isEmpty()) {
      throw new BadInputException(
          Position.of("--bench"),
          "this bench has no instruments to serve; add them, or run on it as it is, which is virtual");
    }
    Actuals actuals =
        Actuals.read(
            Optional.ofNullable(actual), name -> NamedDevice.read(name, "--actual").device());
    double startSoc =
        Scenario.Start.soc(Text.of(soc == null ? USUAL_SOC : soc, Position.of("--soc")));
    Bench bench =
        described
            .network()
            .map(actuals::in)
            .map(network -> soc == null ? network : network.map(part -> part.startingAt(startSoc)))
            .map(described::with)
            .orElse(described);
    Simulator.Setup setup =
        new Simulator.Setup(
            startSoc,
            ROOM_CELSIUS,
            bench.network().isPresent() ? Optional.empty() : actuals.single(),
            seed,
            exact);
    Path file = target(bench);
    PrintWriter stdout = spec.commandLine().getOut();
    CompletableFuture<String> stopped = new CompletableFuture<>();
    Signals.onSignal(stopped::complete, false);
    try (Simulator simulator = Simulator.start(bench, setup)) {
      simulator.writeBench(file);
      for (Station station : BenchFile.named(file.toString()).stations()) {
        stdout.printf(
            "%-13s %s at %s%n",
            station.name(), Spelling.oneLine(station.profile().name()), station.address());
      }
      stdout.printf("%nSimulating until Ctrl-C. Run against it with --bench %s%n", file);
      stdout.flush();
      stopped.join();
      simulator.hazards().forEach(hazard -> stdout.println("HAZARD: " + hazard));
      stdout.flush();
    }
    return 0;
  }

  private Path target(Bench bench) {
    String name = "sim-" + bench.source().id() + ".yaml";
    Path file =
        out == null ? Path.of("runs", name) : Files.isDirectory(out) ? out.resolve(name) : out;
    if (Files.exists(file) && !isSimulatedBench(file)) {
      throw new BadInputException(
          Position.of(file.toString()),
          "this file exists and is no simulated bench; give --out another name");
    }
    return file;
  }

  private static boolean isSimulatedBench(Path file) {
    Problems ignored = new Problems();
    return ignored
        .attempt(
            () ->
                Optional.ofNullable(
                        StrictYaml.read(Source.file(file), new Inputs(), ignored)
                            .entries()
                            .get("simulated"))
                    .filter(entry -> Fields.flag(entry.value()))
                    .isPresent())
        .orElse(false);
  }
}
