package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordWriter;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.reports.results.Results;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.engine.Engine;
import dev.cellrig.rig.engine.Outcome;
import dev.cellrig.rig.engine.Snapshot;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.Manifests;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.Recorder;
import dev.cellrig.rig.run.Run;
import dev.cellrig.rig.run.TickLoop;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.steps.Micros;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a plan on a bench's instruments, real or simulated. */
public final class LiveRun implements Run {
  private final Plan plan;
  private final Bench bench;
  private final Operator operator;
  private final Guard.Starter guards;
  private final CompletableFuture<Outcome> stop = new CompletableFuture<>();

  /** The bench as it was found, ready to be switched on. */
  private record Ready(
      Event.BenchReady event,
      Map<Station, Measurement> measured,
      StartState state,
      Optional<Plan> circuitAsFound,
      LiveCircuit circuit,
      List<String> notes) {}

  /**
   * The part of a run that has the bench. It gives the results, which are written once the bench is
   * off.
   */
  private interface Work {
    Results with(Custody custody, Manifest.Mode mode) throws IOException;
  }

  public LiveRun(Plan plan, Operator operator, Guard.Starter guards) {
    this.plan = plan;
    this.bench = plan.bench().orElseThrow();
    this.operator = operator;
    this.guards = guards;
  }

  @Override
  public void abort(String message) {
    stop.complete(new Outcome(Ending.Reason.ABORTED, message));
  }

  @Override
  public RunResult recordIn(RunFolder folder) throws IOException {
    return inCustody(
        folder,
        (custody, mode) -> {
          Ready ready;
          try {
            ready = prepare(custody, 0);
          } catch (RigFailure e) {
            return neverBegan(folder, mode, custody.safeState(), String.valueOf(e.getMessage()));
          }
          Plan found = ready.circuitAsFound().orElseGet(ready.state()::plan);
          Manifest manifest = Manifests.of(found, mode, 0, false, ready.notes());
          RecordWriter writer = folder.begin(manifest, plan.inputs());
          Stretch stretch =
              new Stretch(
                  found,
                  folder,
                  writer,
                  new Results(folder, manifest),
                  System.currentTimeMillis() / 1e3,
                  0,
                  null);
          return drive(custody, mode, ready, stretch);
        });
  }

  /**
   * Continues an interrupted run from its checkpoint. The time since then is a gap in the record.
   */
  public RunResult resumeIn(
      RunFolder folder, Manifest manifest, Checkpoint checkpoint, double lastSeconds)
      throws IOException {
    return inCustody(
        folder,
        (custody, mode) -> {
          if (mode != manifest.mode()) {
            throw new BadInputException(
                plan.wiring().at(),
                "simulated and real instruments cannot share one record; run anew");
          }
          Snapshot snapshot = checkpoint.snapshot();
          double fromSeconds = Math.max(lastSeconds, Micros.seconds(snapshot.nowMicros()));
          // If the wall clock was set back meanwhile, the run's time must still go on.
          DoubleSupplier now =
              () ->
                  Math.max(
                      fromSeconds + 0.001,
                      System.currentTimeMillis() / 1e3 - checkpoint.originUnixSeconds());
          Ready ready = prepare(custody, fromSeconds);
          ready
              .state()
              .verifyStillAt(snapshot, now.getAsDouble() - Micros.seconds(snapshot.nowMicros()));
          Results results = Results.reread(folder);
          RecordWriter writer = folder.write(manifest, true);
          long startMicros = Micros.of(now.getAsDouble());
          Event gap = new Event.Gap(Micros.seconds(startMicros), fromSeconds);
          writer.event(gap);
          writer.flush();
          results.event(gap);
          Plan asBefore = plan.startingAt(manifest.startSoc(), checkpoint.startCelsius());
          return drive(
              custody,
              mode,
              ready,
              new Stretch(
                  asBefore,
                  folder,
                  writer,
                  results,
                  checkpoint.originUnixSeconds(),
                  startMicros,
                  snapshot));
        });
  }

  private RunResult inCustody(RunFolder folder, Work work) throws IOException {
    Custody custody = new Custody(bench);
    try {
      Results results;
      try (custody) {
        custody.locks.takeForRun(
            "process "
                + ProcessHandle.current().pid()
                + ", writing to "
                + folder.path().toAbsolutePath());
        custody.guardBy(guards.start(bench, folder, custody.locks, stop::complete));
        results =
            work.with(
                custody,
                bench.simulated() || custody.locks.isSimulated()
                    ? Manifest.Mode.SIMULATED
                    : Manifest.Mode.LIVE);
      }
      return results.write();
    } catch (IOException | RuntimeException | Error e) {
      Optional<SafeState> doubtful = custody.safeState().filter(state -> !state.isConfirmed());
      if (doubtful.isPresent()) {
        throw new NotConfirmedOffException(doubtful.get(), e);
      }
      throw e;
    }
  }

  private Ready prepare(Custody custody, double seconds) throws IOException {
    Wiring wiring = plan.wiring();
    Preflight preflight = new Preflight(bench, custody.bench);
    List<Event.Identified> identified = preflight.identify();
    custody.faults.prepare(plan.faults());
    custody.touch();
    List<String> notes = preflight.prepare();
    if (stop.isDone()) {
      // The next thing would be to close a contactor.
      throw new RigFailure(stop.join().message());
    }
    Switching switching = new Switching(bench, custody.bench);
    Optional<Plan> asFound = Optional.empty();
    Map<Station, Measurement> measured;
    if (plan.network().isPresent()) {
      CircuitPreflight circuit = new CircuitPreflight(plan, preflight);
      asFound = Optional.of(circuit.examine());
      measured = circuit.connect(switching);
    } else {
      measured = preflight.connect();
    }
    Reading reading = new Reading();
    new Gauges(wiring)
        .fill(reading, Optional.empty(), station -> requireNonNull(measured.get(station)));
    List<String> unwatched =
        plan.watchesTemperature()
                && bench.members().stream().noneMatch(member -> member.thermometers().isEmpty())
            ? List.of()
            : List.of("temperature");
    return new Ready(
        new Event.BenchReady(seconds, bench.name(), wiring.serial(), unwatched, identified),
        measured,
        new StartState(plan, wiring, reading),
        asFound,
        new LiveCircuit(bench, switching, custody.faults),
        notes);
  }

  /** Where a stretch of a run is recorded, and where it starts. */
  private record Stretch(
      Plan plan,
      RunFolder folder,
      RecordWriter writer,
      Results results,
      double originUnixSeconds,
      long startMicros,
      @Nullable Snapshot resumed) {}

  private Results drive(Custody custody, Manifest.Mode mode, Ready ready, Stretch stretch)
      throws IOException {
    Recorder recorder = new Recorder(plan.roster(), stretch.writer(), stretch.results());
    recorder.event(ready.event());
    Engine engine =
        new Engine(
            stretch.plan(),
            LivePace.of(bench),
            new DatedJournal(recorder, stretch.originUnixSeconds()),
            stretch.resumed());
    Keeper keeper =
        new Keeper(
            snapshot ->
                new Checkpoint(
                        Json.FORMAT,
                        stretch.originUnixSeconds(),
                        stretch.plan().startCelsius(),
                        snapshot)
                    .write(stretch.folder()));
    LiveDriver driver =
        new LiveDriver(
            stretch.plan(),
            custody.bench,
            ready.circuit(),
            ready.measured(),
            mode == Manifest.Mode.SIMULATED,
            keeper,
            stretch.startMicros());
    custody.guard().keepTime(driver::seconds);
    TickLoop loop = new TickLoop(engine, recorder, operator, driver);
    var unused = stop.thenAccept(outcome -> loop.onLoop(() -> loop.stop(outcome)));
    Ending ending = loop.start().join();
    keeper.close();
    stretch.writer().closeAfter(ending);
    return stretch.results();
  }

  /** A nightly job must find a report that says why, even of a run that never had a reading. */
  private Results neverBegan(
      RunFolder folder, Manifest.Mode mode, Optional<SafeState> state, String why)
      throws IOException {
    Manifest manifest = Manifests.of(plan, mode, 0, false, List.of());
    Results results = new Results(folder, manifest);
    Ending ending =
        new Ending(
            state.isEmpty()
                ? Ending.Reason.NOT_STARTED
                : stop.isDone() ? stop.join().reason() : Ending.Reason.ERROR,
            "the run did not start, and switched nothing on: " + why,
            0,
            state.filter(SafeState::isConfirmed).isPresent(),
            0,
            0,
            0);
    try (RecordWriter writer = folder.begin(manifest, plan.inputs())) {
      for (Event event :
          Stream.<Event>concat(
                  state.map(s -> new Event.SwitchedOff(0, "run", s)).stream(),
                  Stream.of(new Event.RunEnded(ending)))
              .toList()) {
        writer.event(event);
        results.event(event);
      }
    }
    return results;
  }
}
