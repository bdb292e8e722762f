package dev.cellrig.reports.log;

import dev.cellrig.scenarios.signals.Signal;

/**
 * Tells what flowed between the rows of a log. As a rule that is the later row's current. Where
 * logging stopped for a while and the Ah counter shows that something else flowed, the counter
 * bridges the gap.
 */
public final class Intervals {
  private static final double SHORTEST_GAP_SECONDS = 120;
  // Counters are rounded, and under a tapering current they differ from the rows by a little.
  private static final double LEAST_SHARE_OF_CAPACITY = 0.001;
  private static final double LEAST_SHARE_OF_FLOW = 0.5;

  private final double capacityCoulombs;
  private double lastSeconds = Double.NaN;
  private double lastCounter = Double.NaN;
  private double seconds;
  private double amps;
  private boolean bridged;
  private long bridges;

  /** With a capacity of NaN, any disagreement above 1 mAh counts. */
  public Intervals(double capacityCoulombs) {
    this.capacityCoulombs = Double.isNaN(capacityCoulombs) ? 3600 : capacityCoulombs;
  }

  /** Takes the next row. */
  public void accept(double[] sample) {
    double now = sample[Signal.TIME.slot()];
    double counter = sample[Signal.CHARGE.slot()];
    seconds = Double.isNaN(lastSeconds) ? 0 : now - lastSeconds;
    amps = sample[Signal.CURRENT.slot()];
    double counted = counter - lastCounter;
    double unexplained = Math.abs(counted - amps * seconds);
    // A counter that reads zero has been reset, and has not counted its way there.
    bridged =
        seconds >= SHORTEST_GAP_SECONDS
            && counter != 0
            && unexplained > LEAST_SHARE_OF_CAPACITY * capacityCoulombs
            && unexplained > LEAST_SHARE_OF_FLOW * Math.abs(counted);
    if (bridged) {
      amps = counted / seconds;
      bridges++;
    }
    lastSeconds = now;
    lastCounter = counter;
  }

  /** The length of the interval that ends at the last row. */
  public double seconds() {
    return seconds;
  }

  /** The mean current in that interval. */
  public double amps() {
    return amps;
  }

  /** Whether that current is the counter's, so that when in the interval it flowed is not known. */
  public boolean isBridged() {
    return bridged;
  }

  /** How many gaps have been bridged. */
  public long bridges() {
    return bridges;
  }
}
