package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.verdict.BenchLog;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the report says of a live bench: its instruments, and the timing that the run achieved. */
final class BenchFacts {
  private BenchFacts() {}

  static Stream<Facts> of(BenchLog log) {
    return Stream.concat(
        log.ready().map(ready -> instruments(ready, log)).stream(), timing(log).stream());
  }

  private static Facts instruments(Event.BenchReady ready, BenchLog log) {
    List<Facts.Fact> facts = new ArrayList<>();
    facts.add(new Facts.Fact("Bench", ready.bench()));
    if (!ready.serial().isEmpty()) {
      facts.add(new Facts.Fact("Device's serial number", ready.serial()));
    }
    if (!ready.unwatched().isEmpty()) {
      facts.add(new Facts.Fact("Limits not watched", String.join(", ", ready.unwatched())));
    }
    for (Event.Identified instrument : ready.instruments()) {
      facts.add(
          new Facts.Fact(
              instrument.name(),
              instrument.profile()
                  + " at "
                  + instrument.connect()
                  + (instrument.identity().isEmpty() ? "" : ": " + instrument.identity())));
    }
    log.switchedOff()
        .ifPresent(
            off ->
                facts.add(
                    new Facts.Fact(
                        "Switched off",
                        off.state().isConfirmed()
                            ? "by the " + off.by() + ", and read back"
                            : "NOT confirmed: " + off.state().doubts())));
    return new Facts("Instruments", facts);
  }

  private static Optional<Facts> timing(BenchLog log) {
    List<Facts.Fact> facts = new ArrayList<>();
    log.timing()
        .ifPresent(
            timing -> {
              facts.add(new Facts.Fact("Ticks", Figures.count(timing.ticks())));
              facts.add(new Facts.Fact("Missed ticks", Figures.count(timing.missedTicks())));
              facts.add(new Facts.Fact("Failed polls", Figures.count(timing.failedPolls())));
              facts.add(millis("Lateness, median", timing.latenessP50Seconds()));
              facts.add(millis("Lateness, 99th percentile", timing.latenessP99Seconds()));
              facts.add(millis("Lateness, worst", timing.latenessMaxSeconds()));
              facts.add(millis("Longest interval", timing.longestIntervalSeconds()));
              facts.add(millis("Slowest command", timing.slowestCommandSeconds()));
            });
    log.gaps().stream()
        .limit(20)
        .forEach(
            gap ->
                facts.add(
                    new Facts.Fact(
                        "Gap",
                        Figures.duration(gap.fromSeconds())
                            + " to "
                            + Figures.duration(gap.timeSeconds()))));
    return facts.isEmpty() ? Optional.empty() : Optional.of(new Facts("Timing achieved", facts));
  }

  private static Facts.Fact millis(String name, double seconds) {
    return new Facts.Fact(name, Display.number(seconds * 1000, 3) + " ms");
  }
}
