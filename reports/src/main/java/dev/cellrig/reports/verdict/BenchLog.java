package dev.cellrig.reports.verdict;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a record's events say of a live bench or a replayed log. It is empty for a virtual run. */
public final class BenchLog {
  private final List<Event.Gap> gaps = new ArrayList<>();
  private final Bridges bridges = new Bridges();
  private Event.@Nullable BenchReady ready;
  private Event.@Nullable SwitchedOff switchedOff;
  private @Nullable Timing timing;

  void add(Event event) {
    if (event instanceof Event.BenchReady bench) {
      ready = bench;
    } else if (event instanceof Event.SwitchedOff off) {
      switchedOff = off;
    } else if (event instanceof Event.Timed timed) {
      timing = timed.timing();
    } else if (event instanceof Event.Bridged bridged) {
      bridges.add(bridged);
    } else if (event instanceof Event.Gap gap) {
      gaps.add(gap);
      switchedOff = null;
      timing = null;
    }
  }

  /** Whether the run was resumed between two samples. */
  boolean hasGap(double fromSeconds, double toSeconds) {
    for (int i = 0; i < gaps.size(); i++) {
      if (fromSeconds < gaps.get(i).timeSeconds() && gaps.get(i).timeSeconds() <= toSeconds) {
        return true;
      }
    }
    return false;
  }

  public Bridges bridges() {
    return bridges;
  }

  public List<Event.Gap> gaps() {
    return List.copyOf(gaps);
  }

  public Optional<Event.BenchReady> ready() {
    return Optional.ofNullable(ready);
  }

  /** The last switching off, unless the run was resumed after it. */
  public Optional<Event.SwitchedOff> switchedOff() {
    return Optional.ofNullable(switchedOff);
  }

  public Optional<Timing> timing() {
    return Optional.ofNullable(timing);
  }
}
