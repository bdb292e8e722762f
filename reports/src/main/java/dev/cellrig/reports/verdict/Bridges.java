package dev.cellrig.reports.verdict;

import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayDeque;
import java.util.Deque;

/** The gaps of a replayed log across which only its Ah counter tells what flowed. */
public final class Bridges {
  // Middles, because the record rounds the times of its rows.
  private final Deque<Double> middleSeconds = new ArrayDeque<>();
  private long count;
  private double seconds;

  void add(Event.Bridged gap) {
    middleSeconds.add((gap.fromSeconds() + gap.timeSeconds()) / 2);
    count++;
    seconds += gap.timeSeconds() - gap.fromSeconds();
  }

  /** Moves on to the next sample's time, and tells whether a gap lay on the way. */
  boolean crosses(double sampleSeconds) {
    boolean crossed = false;
    while (!middleSeconds.isEmpty() && middleSeconds.getFirst() < sampleSeconds) {
      middleSeconds.removeFirst();
      crossed = true;
    }
    return crossed;
  }

  public long count() {
    return count;
  }

  public double seconds() {
    return seconds;
  }

  /** Such as "13 gaps of 9 h 5 min in all". */
  public String describe() {
    return count == 1
        ? "1 gap of " + Display.duration(seconds)
        : count + " gaps of " + Display.duration(seconds) + " in all";
  }
}
