package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Instrument;
import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.rig.run.Health;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Display;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The readings of one instrument, and how old they are. It is used on the event loop. */
final class Poller {
  private static final long LEAST_STALE_MICROS = Micros.PER_SECOND;

  final Station station;
  final long staleMicros;
  private final Instrument instrument;
  private final long periodMicros;
  private Measurement latest;
  private long askedMicros = Long.MIN_VALUE / 2;
  private long goodMicros;
  private final IdentityHashMap<CompletableFuture<Measurement>, Long> askedAt =
      new IdentityHashMap<>();
  private Optional<String> lastFailure = Optional.empty();

  Poller(Station station, Instrument instrument, Measurement first, long nowMicros) {
    this.station = station;
    this.instrument = instrument;
    this.periodMicros = station.periodMicros();
    // One lost reply can hold a link up for two and a half timeouts.
    this.staleMicros =
        Math.max(
            LEAST_STALE_MICROS,
            3 * (periodMicros + station.profile().link().pacing().timeoutMicros()));
    this.latest = first;
    this.goodMicros = nowMicros;
  }

  Measurement latest() {
    return latest;
  }

  /**
   * Whether it may be polled without queueing behind itself or passing its rate, but for jitter.
   */
  boolean isFree(long nowMicros, long leastPeriodMicros) {
    return askedAt.isEmpty()
        && nowMicros - askedMicros >= Math.max(periodMicros, leastPeriodMicros) * 3 / 4;
  }

  CompletableFuture<Measurement> ask(long nowMicros) {
    askedMicros = nowMicros;
    CompletableFuture<Measurement> poll = instrument.measure();
    askedAt.put(poll, nowMicros);
    return poll;
  }

  /** Takes the end of a poll, and says whether it brought a measurement. */
  boolean take(CompletableFuture<Measurement> done) {
    long asked = requireNonNull(askedAt.remove(done));
    try {
      latest = done.join();
      // A reply that was long on its way may be as old as its request.
      goodMicros = Math.max(goodMicros, asked);
      lastFailure = Optional.empty();
      return true;
    } catch (CompletionException e) {
      lastFailure = Optional.of(Failures.describe(e));
      return false;
    }
  }

  /**
   * What is wrong with its latest measurement, if anything.
   *
   * @param shouldBeOn whether its output, if it has one, should have been on when it was asked
   */
  Optional<String> complaint(boolean shouldBeOn) {
    boolean hasSwitch = station.kind() == InstrumentProfile.Kind.RELAY || station.kind().drives();
    return latest
        .fault()
        .or(
            () ->
                Optional.of(
                        shouldBeOn
                            ? "its output has gone off by itself"
                            : "its output is on, and should be off")
                    .filter(m -> hasSwitch && latest.on() != shouldBeOn))
        .map(why -> station.name() + ": " + why);
  }

  long ageMicros(long nowMicros) {
    return nowMicros - goodMicros;
  }

  /** Whether its last poll failed, or one is still unanswered. */
  boolean isFailing() {
    return lastFailure.isPresent()
        || askedAt.keySet().stream()
            .anyMatch(poll -> !poll.isDone() || poll.isCompletedExceptionally());
  }

  String describeAge(long ageMicros) {
    return "the reading of %s is stale, %s old: %s"
        .formatted(
            station.name(),
            Display.duration(Micros.seconds(ageMicros)),
            lastFailure.orElse("it has not answered in time"));
  }

  Health health(long nowMicros) {
    return new Health(
        station.name(),
        Micros.seconds(ageMicros(nowMicros)),
        Micros.seconds(staleMicros),
        lastFailure.orElse(""));
  }
}
