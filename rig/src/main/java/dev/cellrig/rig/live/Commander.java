package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Setpoint;
import dev.cellrig.fixtures.bench.Station;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Passes setpoints on, and keeps a supply and a load from ever being on together. It is used on the
 * event loop.
 */
final class Commander {

  private final LiveBench bench;
  private final Optional<Station> chamber;
  private Optional<Target> target = Optional.empty();
  private volatile boolean waiting;
  private double celsius = Double.NaN;

  Commander(LiveBench bench, Optional<Station> chamber) {
    this.bench = bench;
    this.chamber = chamber;
  }

  /** The instrument that is on, once the last command is done. */
  Optional<Station> driving() {
    return waiting ? Optional.empty() : target.map(Target::station);
  }

  /**
   * Whether the last command has left an instrument set but off, for {@link #switchOn} to finish.
   */
  boolean isWaiting() {
    return waiting;
  }

  CompletableFuture<Optional<String>> switchOn() {
    waiting = false;
    Station station = target.orElseThrow().station();
    return Commands.outcome(station, bench.instrument(station).switchOn());
  }

  /** Carries out a change, if it is one. The future gives what went wrong; it never fails. */
  Optional<CompletableFuture<Optional<String>>> drive(Optional<Target> next) {
    if (next.equals(target)) {
      return Optional.empty();
    }
    Optional<Station> leaving =
        driving().filter(station -> !next.map(Target::station).equals(Optional.of(station)));
    target = next;
    // The other is switched on only after this one has read back as off.
    CompletableFuture<Optional<String>> off =
        leaving
            .map(station -> Commands.outcome(station, bench.instrument(station).pause()))
            .orElse(Commands.DONE);
    return Optional.of(
        off.thenCompose(
            failure ->
                failure.isPresent() || next.isEmpty()
                    ? CompletableFuture.completedFuture(failure)
                    : Commands.outcome(
                        next.get().station(),
                        bench
                            .instrument(next.get().station())
                            .set(next.get().setpoint())
                            .thenAccept(isOff -> waiting = isOff))));
  }

  /** The same for the chamber, where NaN leaves it alone. */
  Optional<CompletableFuture<Optional<String>>> climate(double nextCelsius) {
    if (Double.compare(nextCelsius, celsius) == 0) {
      return Optional.empty();
    }
    celsius = nextCelsius;
    return chamber.map(
        station ->
            Commands.outcome(
                station, bench.instrument(station).apply(Setpoint.temperature(nextCelsius))));
  }
}
