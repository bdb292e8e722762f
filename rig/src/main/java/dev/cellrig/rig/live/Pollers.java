package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.fixtures.bench.Station;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pollers of a bench, and the rule for when its readings are too old. Nothing excuses a missing
 * reading, not even a command: the output is on meanwhile. It is used on the event loop.
 */
final class Pollers {
  private final Map<Station, Poller> pollers = new LinkedHashMap<>();
  private List<Station> lastRead = List.of();
  private long wholeMicros;

  Pollers(LiveBench bench, Map<Station, Measurement> first, long startMicros) {
    first.forEach(
        (station, measured) ->
            pollers.put(
                station, new Poller(station, bench.instrument(station), measured, startMicros)));
    wholeMicros = startMicros;
  }

  Collection<Poller> all() {
    return pollers.values();
  }

  Poller of(Station station) {
    return requireNonNull(pollers.get(station));
  }

  Measurement latest(Station station) {
    return of(station).latest();
  }

  /** What is wrong with the latest measurements of a reading, if anything. */
  Optional<String> complaint(List<Station> read, Optional<Station> driving) {
    return read.stream()
        .flatMap(station -> of(station).complaint(driving.equals(Optional.of(station))).stream())
        .findFirst();
  }

  /** Notes a reading to which every one of these instruments answered. */
  void readWhole(List<Station> read, long askedMicros) {
    lastRead = read;
    wholeMicros = askedMicros;
  }

  /**
   * Why the readings are too old, if they are. The instruments that a reading waits for count as
   * one, since the guard sees only whole readings, and get the time of the slowest that takes part.
   */
  Optional<String> staleness(List<Station> waitedFor, long nowMicros) {
    long patienceMicros =
        Stream.concat(lastRead.stream(), waitedFor.stream())
            .mapToLong(station -> of(station).staleMicros)
            .max()
            .orElseThrow();
    if (nowMicros - wholeMicros > patienceMicros) {
      // If no poll is at fault, the time went on a command to the one that drives, which is last.
      Poller suspect =
          waitedFor.stream()
              .map(this::of)
              .filter(Poller::isFailing)
              .findFirst()
              .orElse(of(waitedFor.get(waitedFor.size() - 1)));
      return Optional.of(suspect.describeAge(nowMicros - wholeMicros));
    }
    for (Poller poller : pollers.values()) {
      // An idle supply or load is not polled during a command to the other.
      long limitMicros =
          Math.max(poller.staleMicros, poller.station.kind().drives() ? patienceMicros : 0);
      if (!waitedFor.contains(poller.station) && poller.ageMicros(nowMicros) > limitMicros) {
        return Optional.of(poller.describeAge(poller.ageMicros(nowMicros)));
      }
    }
    return Optional.empty();
  }
}
