package dev.cellrig.reports.analysis;

/** A device's operating voltages. An end that is not known is never reached. */
record VoltageWindow(double minVolts, double maxVolts) {
  // A cycler regulates and stops on its own meter, which may differ from the log by a few mV.
  private static final double MARGIN = 0.002;

  static VoltageWindow of(Subject subject) {
    return new VoltageWindow(subject.minVolts(), subject.maxVolts());
  }

  /** Whether a voltage is at the limit that ends a charge (1) or a discharge (-1). */
  boolean reached(int direction, double volts) {
    return direction > 0 ? volts >= maxVolts * (1 - MARGIN) : volts <= minVolts * (1 + MARGIN);
  }

  /** Where a voltage lies, from 0 at the minimum to 1 at the maximum; NaN if either is unknown. */
  double height(double volts) {
    return (volts - minVolts) / (maxVolts - minVolts);
  }
}
