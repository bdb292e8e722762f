package dev.cellrig.reports.analysis;

/**
 * Tells a battery's kind from its recovery and its cells from its voltage, after C. R. Lashway,
 * dissertation, Florida International University, 2017.
 */
enum Chemistry {
  LITHIUM_ION,
  LEAD_ACID;

  private static final double LEAD_ACID_ABOVE_SECONDS = 20;

  // One cell's lowest voltage, and then the highest for each count of cells.
  private static final double[] LITHIUM_ION_VOLTS = {2.9, 4.4, 8.7, 13.2, 16.5};
  private static final double[] LEAD_ACID_VOLTS = {1.2, 2.3, 4.6, 6.9, 8.6, 10.5, 13.7};

  static Chemistry of(double tauSeconds) {
    return tauSeconds > LEAD_ACID_ABOVE_SECONDS ? LEAD_ACID : LITHIUM_ION;
  }

  /** NaN outside the table. */
  double cells(double restVolts) {
    double[] edges = this == LEAD_ACID ? LEAD_ACID_VOLTS : LITHIUM_ION_VOLTS;
    for (int cells = 1; cells < edges.length && restVolts >= edges[0]; cells++) {
      if (restVolts <= edges[cells]) {
        return cells;
      }
    }
    return Double.NaN;
  }
}
