package dev.cellrig.reports.analysis;

import java.util.function.Consumer;

/**
 * Follows each discharge, and gives {@link Supercap} a row for those that pass its upper voltage.
 */
final class SupercapRows implements Analysis.Pass {
  private static final double UPPER_SHARE = 0.8;
  private static final double LOWER_SHARE = 0.4;
  private static final double LINE_FROM_SECONDS = 0.1;
  private static final double LINE_TO_SECONDS = 1;
  // A slow log gets its rows from further on, but not from where the curve has bent.
  private static final int FEWEST_LINE_ROWS = 3;
  private static final double LATEST_LINE_SECONDS = 5;
  private static final double ROUNDING_SECONDS = 1e-6;

  private final RowWalk walk;
  private final Consumer<double[]> rows;
  private final double upperVolts;
  private final double lowerVolts;
  private final Moment start = new Moment();
  private final StraightLine line = new StraightLine();
  private boolean following;
  private double lineAmps;
  private double amps;
  private double upperCoulombs;
  private double upperSeconds;

  SupercapRows(Subject subject, Consumer<double[]> rows) {
    this.rows = rows;
    walk = new RowWalk(subject);
    upperVolts = UPPER_SHARE * subject.maxVolts();
    lowerVolts = LOWER_SHARE * subject.maxVolts();
  }

  @Override
  public void accept(double[] sample) {
    if (!walk.advance(sample) || walk.atFirstRow()) {
      return;
    }
    Moment now = walk.now();
    Moment before = walk.before();
    if (now.direction >= 0) {
      finish();
    } else if (before.volts > upperVolts && (before.direction >= 0 || now.amps < 2 * before.amps)) {
      // A capacitor's rest threshold is so small that a meter's noise can pass it, so a current
      // that doubles begins the discharge anew.
      begin(before, now);
    } else if (following) {
      follow(before, now);
    }
  }

  // The first row stays out of the line and the crossings: it holds the ohmic step, or lags it.
  private void begin(Moment before, Moment now) {
    following = true;
    start.copy(before);
    line.clear();
    lineAmps = 0;
    amps = now.amps;
    upperCoulombs = Double.NaN;
    upperSeconds = now.volts <= upperVolts ? now.seconds : Double.NaN;
  }

  private void follow(Moment before, Moment now) {
    double elapsedSeconds = now.seconds - start.seconds;
    double lastSeconds = line.points() < FEWEST_LINE_ROWS ? LATEST_LINE_SECONDS : LINE_TO_SECONDS;
    if (elapsedSeconds >= LINE_FROM_SECONDS - ROUNDING_SECONDS
        && elapsedSeconds <= lastSeconds + ROUNDING_SECONDS) {
      line.add(elapsedSeconds, now.volts);
      lineAmps += (now.amps - lineAmps) / line.points();
    }
    amps = now.amps;
    if (Double.isNaN(upperSeconds) && now.volts <= upperVolts) {
      upperCoulombs = coulombsAt(upperVolts, before, now);
      upperSeconds = now.seconds;
    }
    if (now.volts <= lowerVolts) {
      // Where one interval spans both voltages, the log does not show the fall between them.
      double coulombs =
          now.seconds > upperSeconds
              ? upperCoulombs - coulombsAt(lowerVolts, before, now)
              : Double.NaN;
      report(coulombs > 0 ? coulombs / (upperVolts - lowerVolts) : Double.NaN);
    }
  }

  private static double coulombsAt(double volts, Moment before, Moment now) {
    double share = (before.volts - volts) / (before.volts - now.volts);
    return before.coulombs + share * (now.coulombs - before.coulombs);
  }

  private void report(double farads) {
    following = false;
    double ohms = (line.voltsAtZero() - start.volts) / (lineAmps - start.amps);
    // A line that falls far slower than I/C was drawn before the load had begun.
    boolean underLoad = line.voltsPerSecond() < lineAmps / farads / 3;
    boolean measured =
        line.points() >= FEWEST_LINE_ROWS && underLoad && ohms > 0 && Double.isFinite(ohms);
    rows.accept(
        new double[] {
          start.seconds,
          start.volts,
          amps,
          farads,
          measured ? ohms : Double.NaN,
          start.celsius,
          Double.isNaN(farads) ? 0 : 1
        });
  }

  @Override
  public void finish() {
    if (following && !Double.isNaN(upperSeconds)) {
      report(Double.NaN);
    }
    following = false;
  }
}
