package dev.cellrig.reports.analysis;

/** The least-squares slope of the voltage over the last tenth of a rest of unknown length. */
final class Drift {
  private static final int FEWEST_ROWS = 3;

  private static final int ROWS = 0;
  private static final int T = 1;
  private static final int V = 2;
  private static final int TT = 3;
  private static final int TV = 4;
  private static final int FIELDS = 5;

  // At least half are in use, so the tenth is found to within 1/64 of the rest.
  private final Bins bins = new Bins(128, FIELDS);

  void restart(double shortestSeconds) {
    bins.restart(shortestSeconds);
  }

  /** Takes a row's time and voltage, both from the rest's start so that the sums keep digits. */
  void add(double seconds, double volts) {
    int bin = bins.binAt(seconds);
    bins.add(bin, ROWS, 1);
    bins.add(bin, T, seconds);
    bins.add(bin, V, volts);
    bins.add(bin, TT, seconds * seconds);
    bins.add(bin, TV, seconds * volts);
  }

  /** Where rows are sparse it looks further back, but gives NaN before it passes the middle. */
  double voltsPerSecond(double restSeconds) {
    double[] sums = new double[FIELDS];
    for (int bin = bins.used() - 1; bin >= 0 && bins.start(bin) >= restSeconds / 2; bin--) {
      for (int field = 0; field < FIELDS; field++) {
        sums[field] += bins.sum(bin, field);
      }
      double squares = sums[TT] - sums[T] * sums[T] / sums[ROWS];
      // Rows bunched at one time give no slope, however many they are.
      boolean spread = Math.sqrt(squares / sums[ROWS]) >= restSeconds / 100;
      if (bins.start(bin) <= 0.9 * restSeconds && sums[ROWS] >= FEWEST_ROWS && spread) {
        return (sums[TV] - sums[T] * sums[V] / sums[ROWS]) / squares;
      }
    }
    return Double.NaN;
  }
}
