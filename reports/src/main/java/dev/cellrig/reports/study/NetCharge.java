package dev.cellrig.reports.study;

import dev.cellrig.reports.log.Intervals;
import dev.cellrig.scenarios.signals.Signal;

/**
 * The net charge since a log's first row: by the cycler's counter where that is sound, or else by
 * the current.
 */
final class NetCharge {
  // A counter can be read some rows before or after the current.
  private static final double SKEW_SECONDS = 5;

  private final Intervals intervals;
  private double lastCounter = Double.NaN;
  private double peakAmps;
  private double coulombs;
  private boolean counted;

  NetCharge(double capacityCoulombs) {
    intervals = new Intervals(capacityCoulombs);
  }

  void accept(double[] sample) {
    intervals.accept(sample);
    double counter = sample[Signal.CHARGE.slot()];
    double amps = Double.isNaN(intervals.amps()) ? 0 : intervals.amps();
    peakAmps = Math.max(peakAmps, Math.abs(amps));
    double step = counter - lastCounter;
    // A counter that reads zero, or jumps by more than any current so far could move it, was reset.
    counted = counter != 0 && Math.abs(step) <= peakAmps * (intervals.seconds() + SKEW_SECONDS);
    coulombs += counted ? step : amps * intervals.seconds();
    lastCounter = counter;
  }

  double coulombs() {
    return coulombs;
  }

  /** Whether the last interval was taken from the counter. */
  boolean wasCounted() {
    return counted;
  }

  boolean wasBridged() {
    return intervals.isBridged();
  }

  /** The largest magnitude of the current so far. */
  double peakAmps() {
    return peakAmps;
  }

  long bridges() {
    return intervals.bridges();
  }
}
