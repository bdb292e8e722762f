package dev.cellrig.reports.analysis;

/** The voltage along one charge or discharge, averaged in bins of charge. */
final class Sweep {
  // C/5 passes, with room for a device below its rating.
  private static final double SLOW_SECONDS = 4 * 3600;

  private static final int ROWS = 0;
  private static final int COULOMBS = 1;
  private static final int VOLTS = 2;
  private static final int MODEL_VOLTS = 3;
  private static final int AMPS = 4;

  // At C/20 with a row a minute, the first row is 0.08 % into the sweep.
  private static final double OVERHANG_SHARE = 0.001;
  private static final double WIDEST_HOLE_SHARE = 0.03;

  record Point(double volts, double modelVolts, double amps) {
    static final Point NONE = new Point(Double.NaN, Double.NaN, Double.NaN);
  }

  private final Bins bins = new Bins(4096, 5);
  private final Moment start = new Moment();
  private final Moment end = new Moment();
  private final int direction;
  private boolean begun;
  private double loadedSeconds;

  Sweep(int direction) {
    this.direction = direction;
  }

  void clear() {
    begun = false;
    loadedSeconds = 0;
  }

  void add(Moment before, Moment now) {
    if (!begun) {
      begun = true;
      start.copy(before);
      bins.restart(Math.abs(now.amps) * SLOW_SECONDS);
    }
    end.copy(now);
    loadedSeconds += now.seconds - before.seconds;
    double coulombs = spanCoulombs();
    int bin = bins.binAt(coulombs);
    bins.add(bin, ROWS, 1);
    bins.add(bin, COULOMBS, coulombs);
    bins.add(bin, VOLTS, now.volts);
    bins.add(bin, MODEL_VOLTS, now.modelVolts);
    bins.add(bin, AMPS, Math.abs(now.amps));
  }

  boolean hasBegun() {
    return begun;
  }

  boolean isSlow() {
    return loadedSeconds >= SLOW_SECONDS;
  }

  /** The row before the first load. */
  Moment start() {
    return start;
  }

  Moment end() {
    return end;
  }

  double spanCoulombs() {
    return (end.coulombs - start.coulombs) * direction;
  }

  /** The point so far in; none where the current is off its level, as in a closing hold. */
  Point at(double coulombs) {
    if (!isSlow()) {
      return Point.NONE;
    }
    Point point = interpolate(coulombs);
    double levelAmps = interpolate(spanCoulombs() / 2).amps();
    return Math.abs(point.amps() / levelAmps - 1) <= 0.2 ? point : Point.NONE;
  }

  private Point interpolate(double coulombs) {
    int low = -1;
    int high = -1;
    for (int bin = 0; bin < bins.used() && (low < 0 || mean(high, COULOMBS) < coulombs); bin++) {
      if (bins.sum(bin, ROWS) > 0) {
        low = high;
        high = bin;
      }
    }
    if (low < 0) {
      return Point.NONE;
    }
    double lowCoulombs = mean(low, COULOMBS);
    double highCoulombs = mean(high, COULOMBS);
    double overhangCoulombs = Math.max(lowCoulombs - coulombs, coulombs - highCoulombs);
    if (overhangCoulombs > OVERHANG_SHARE * spanCoulombs()
        || highCoulombs - lowCoulombs > WIDEST_HOLE_SHARE * spanCoulombs()) {
      return Point.NONE;
    }
    // Past the ends the last value holds: the curve is too steep there to extend.
    double share =
        Math.max(0, Math.min(1, (coulombs - lowCoulombs) / (highCoulombs - lowCoulombs)));
    return new Point(
        mix(low, high, share, VOLTS),
        mix(low, high, share, MODEL_VOLTS),
        mix(low, high, share, AMPS));
  }

  private double mix(int low, int high, double share, int field) {
    return (1 - share) * mean(low, field) + share * mean(high, field);
  }

  private double mean(int bin, int field) {
    return bins.sum(bin, field) / bins.sum(bin, ROWS);
  }
}
