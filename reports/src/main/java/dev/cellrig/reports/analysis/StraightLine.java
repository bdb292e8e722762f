package dev.cellrig.reports.analysis;

/** A least-squares line through voltages over time, kept as running sums. */
final class StraightLine {
  private long points;
  private double meanSeconds;
  private double meanVolts;
  private double squares;
  private double products;

  void clear() {
    points = 0;
    meanSeconds = 0;
    meanVolts = 0;
    squares = 0;
    products = 0;
  }

  void add(double seconds, double volts) {
    double offSeconds = seconds - meanSeconds;
    points++;
    meanSeconds += offSeconds / points;
    meanVolts += (volts - meanVolts) / points;
    squares += offSeconds * (seconds - meanSeconds);
    products += offSeconds * (volts - meanVolts);
  }

  long points() {
    return points;
  }

  /** NaN until two times differ. */
  double voltsPerSecond() {
    return squares > 0 ? products / squares : Double.NaN;
  }

  double voltsAtZero() {
    return meanVolts - voltsPerSecond() * meanSeconds;
  }
}
