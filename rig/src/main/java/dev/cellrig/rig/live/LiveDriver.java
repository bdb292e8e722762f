package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.rig.engine.Engine;
import dev.cellrig.rig.engine.Outcome;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.Driver;
import dev.cellrig.rig.run.Health;
import dev.cellrig.rig.run.TickLoop;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.steps.Micros;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Ticks an engine against instruments, at absolute deadlines. A tick waits for the voltage and the
 * current, and for the command before it; every other instrument is polled beside that, and delays
 * nothing. Instants that pass without a reading are counted, and never made up.
 */
final class LiveDriver implements Driver {
  private static final long GUARD_MICROS = 100_000;
  private static final long ROUND_MILLIS = 50;
  private static final long RETRY_MILLIS = 10;
  private static final long MOST_NEGLIGIBLE_MICROS = 20_000;
  private static final long NEGLIGIBLE_PARTS = 50;

  private final Bench file;
  private final LiveBench bench;
  private final boolean simulated;
  private final Keeper keeper;
  private final Timekeeper time;
  private final Regulator regulator;
  private final Follower follower;
  private final BenchGauges gauges;
  private final LiveCircuit circuit;
  private final Commander commander;
  private final Pollers pollers;
  private final Reading reading;
  private final long startMicros;
  private @Nullable TickLoop running;
  private boolean started;
  private boolean asking;
  private boolean commanding;
  private long commandedMicros;

  LiveDriver(
      Plan plan,
      LiveBench bench,
      LiveCircuit circuit,
      Map<Station, Measurement> first,
      boolean simulated,
      Keeper keeper,
      long startMicros) {
    Wiring wiring = plan.wiring();
    this.file = plan.bench().orElseThrow();
    this.circuit = circuit;
    this.reading = new Reading(file.members().size());
    this.bench = bench;
    this.simulated = simulated;
    this.keeper = keeper;
    this.startMicros = startMicros;
    this.regulator = new Regulator(plan);
    this.follower = new Follower(wiring, LivePace.of(file).settleMicros());
    this.gauges = new BenchGauges(file);
    this.commander = new Commander(bench, wiring.chamber());
    this.time = new Timekeeper(startMicros);
    this.pollers = new Pollers(bench, first, startMicros);
  }

  @Override
  public void start(TickLoop loop) {
    running = loop;
    // Loading this class at the first breach would hold up the switching off.
    var unused = new Limits.Breach(Signal.VOLTAGE, 0, 0);
    time.restart(startMicros);
    read(startMicros, startMicros);
    round();
  }

  private TickLoop loop() {
    return requireNonNull(running);
  }

  private void fail(String message) {
    loop().stop(new Outcome(Ending.Reason.ERROR, message));
  }

  /** What must go on even while a tick is stuck. */
  private void round() {
    long now = time.nowMicros();
    Optional<String> failure = staleness(now).or(() -> keeper.tend(loop(), now));
    if (failure.isPresent()) {
      fail(failure.get());
      return;
    }
    pollOthers(now, GUARD_MICROS);
    loop().attend();
    loop().afterMillis(ROUND_MILLIS, this::round);
  }

  private Optional<String> staleness(long now) {
    return pollers.staleness(file.readWith(commander.driving()), now);
  }

  private void read(long dueMicros, long askedMicros) {
    List<Station> needed = file.readWith(commander.driving());
    List<CompletableFuture<Measurement>> polls =
        needed.stream().map(station -> pollers.of(station).ask(askedMicros)).toList();
    pollOthers(askedMicros, 0);
    loop()
        .after(
            CompletableFuture.allOf(polls.toArray(CompletableFuture<?>[]::new)),
            () -> {
              long now = time.nowMicros();
              Optional<String> stale = staleness(now);
              boolean whole = true;
              for (int i = 0; i < polls.size(); i++) {
                whole &= pollers.of(needed.get(i)).take(polls.get(i));
              }
              if (stale.isPresent()) {
                fail(stale.get());
              } else if (whole) {
                pollers.readWhole(needed, askedMicros);
                tick(dueMicros, askedMicros, needed);
              } else {
                time.pollFailed();
                loop().afterMillis(RETRY_MILLIS, () -> read(dueMicros, time.nowMicros()));
              }
            });
  }

  private void pollOthers(long now, long leastPeriodMicros) {
    List<Station> needed = file.readWith(commander.driving());
    for (Poller poller : pollers.all()) {
      // While a command is under way, it is not known which of the drivers should be on.
      if (needed.contains(poller.station)
          || !poller.isFree(now, leastPeriodMicros)
          || (commanding && circuit.mayBeSwitched(poller.station))) {
        continue;
      }
      CompletableFuture<Measurement> poll = poller.ask(now);
      boolean shouldBeOn = circuit.shouldBeOn(poller.station);
      loop().after(poll, () -> takeOther(poller, poll, shouldBeOn));
    }
  }

  private void takeOther(Poller poller, CompletableFuture<Measurement> poll, boolean shouldBeOn) {
    long now = time.nowMicros();
    if (!poller.take(poll)) {
      time.pollFailed();
      return;
    }
    gauges.fillCelsius(reading, pollers::latest);
    if (started && gauges.isOutsideLimits(reading)) {
      trip(now);
      return;
    }
    poller.complaint(shouldBeOn).ifPresent(this::fail);
  }

  /** The engine will trip on this reading; the bench need not wait for it to be recorded. */
  private void trip(long atMicros) {
    var unused = bench.switchOff();
    loop().engine().tick(atMicros, reading);
  }

  private void tick(long dueMicros, long askedMicros, List<Station> read) {
    Engine engine = loop().engine();
    Optional<Station> driving = commander.driving();
    gauges.fill(reading, driving, pollers::latest);
    circuit.fill(reading, pollers::latest);
    if (gauges.isOutsideLimits(reading)) {
      trip(askedMicros);
      return;
    }
    // A board whose watchdog has opened its relays is the rig's failure, and no failed relay.
    Optional<String> complaint =
        pollers
            .complaint(read, driving)
            .or(() -> circuit.complaint(reading, pollers::latest, askedMicros));
    if (complaint.isPresent()) {
      fail(complaint.get());
      return;
    }
    if (BenchGauges.hasFailedRelay(reading)) {
      trip(askedMicros);
      return;
    }
    long beforeMicros = time.read(dueMicros, askedMicros);
    if (commander.isWaiting()) {
      engine.postpone(askedMicros, reading);
      await(commander.switchOn(), time.nowMicros());
      return;
    }
    long forMicros =
        Math.max(
            askedMicros - Math.max(beforeMicros, commandedMicros),
            Math.min(askedMicros - beforeMicros, file.periodMicros(driving) / 2));
    Demand before = engine.demand();
    Optional<Outcome> strayed =
        circuit.excuses(before, reading)
            ? follower.excuse()
            : follower.observe(
                before,
                reading,
                driving.map(s -> pollers.latest(s).volts()).orElse(reading.volts),
                forMicros);

    engine.tick(askedMicros, reading);
    started = true;
    strayed
        .or(() -> engine.demand() == before ? Optional.empty() : follower.over(before))
        .or(
            () ->
                Optional.ofNullable(engine.outcome())
                    .filter(end -> end.reason() == Ending.Reason.COMPLETED)
                    .flatMap(end -> follower.neverFollowed()))
        .ifPresentOrElse(loop()::stop, this::goOn);
  }

  private void goOn() {
    Engine engine = loop().engine();
    if (engine.outcome() != null) {
      return;
    }
    long sentMicros = time.nowMicros();
    Optional<Commands.Command> beside = circuit.order(engine.orders(), sentMicros);
    Optional<CompletableFuture<Optional<String>>> driven =
        commander.drive(regulator.target(circuit.demand(engine.demand()), reading));
    // Relays move after a load that ends is off, and one that begins is switched on after them.
    Commands.Command drive = () -> driven.orElse(Commands.DONE);
    Optional<CompletableFuture<Optional<String>>> command =
        beside
            .map(
                more ->
                    engine.demand().equals(Demand.OFF)
                        ? drive.then(more).start()
                        : Commands.all(List.of(drive.start(), more.start())))
            .or(() -> driven);
    commander
        .climate(engine.chamberCelsius())
        .ifPresent(set -> loop().after(set, () -> set.join().ifPresent(this::fail)));
    keeper.tend(loop(), sentMicros).ifPresent(this::fail);
    command.ifPresentOrElse(sent -> await(sent, sentMicros), this::awaitNext);
  }

  private void await(CompletableFuture<Optional<String>> command, long sentMicros) {
    commanding = true;
    loop()
        .after(
            command, () -> command.join().ifPresentOrElse(this::fail, () -> commanded(sentMicros)));
  }

  /**
   * While an instrument is being set, no current flows. Unless that was only an instant, it is read
   * once more at rest and the step starts from there, so that the step has its whole time and the
   * record counts no charge that did not flow.
   */
  private void switchOn(long sentMicros) {
    long negligibleMicros =
        Math.min(MOST_NEGLIGIBLE_MICROS, loop().engine().levelMicros() / NEGLIGIBLE_PARTS);
    if (commandedMicros - sentMicros <= negligibleMicros) {
      await(commander.switchOn(), sentMicros);
    } else {
      read(commandedMicros, commandedMicros);
    }
  }

  private void commanded(long sentMicros) {
    commanding = false;
    commandedMicros = time.nowMicros();
    time.commanded(commandedMicros - sentMicros);
    if (commander.isWaiting()) {
      switchOn(sentMicros);
      return;
    }
    if (loop().engine().stepped()) {
      loop().engine().commandTookEffect(commandedMicros);
    }
    awaitNext();
  }

  /** By now the output is as the engine asked, so a prompt is put only with it off. */
  private void awaitNext() {
    Engine engine = loop().engine();
    if (!asking && engine.prompt().isPresent()) {
      asking = true;
      loop().ask(simulated, () -> asking = false);
    }
    long dueMicros = Math.min(engine.dueMicros(), circuit.dueMicros(time.nowMicros()));
    time.at(dueMicros, () -> loop().onLoop(() -> read(dueMicros, time.nowMicros())));
  }

  @Override
  public CompletableFuture<SafeState> switchOff() {
    CompletableFuture<SafeState> off = bench.switchOff();
    circuit.end();
    if (running != null) {
      keeper.save(running);
    }
    return off;
  }

  @Override
  public List<Health> health() {
    long now = time.nowMicros();
    return pollers.all().stream().map(poller -> poller.health(now)).toList();
  }

  @Override
  public List<Event> lastEvents(SafeState state) {
    double seconds =
        running == null ? Micros.seconds(startMicros) : running.engine().status().seconds();
    long missed = running == null ? 0 : running.engine().status().missedTicks();
    return List.of(
        new Event.SwitchedOff(seconds, "run", state),
        new Event.Timed(seconds, time.timing(missed)));
  }

  /** The run's time, from any thread. */
  double seconds() {
    return Micros.seconds(time.nowMicros());
  }
}
