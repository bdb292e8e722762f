package dev.cellrig.reports.analysis;

import java.util.function.Consumer;

/** Finds each slow discharge and the charge after it, and lays them on one grid. */
final class SlowOcvRows implements Analysis.Pass {
  // A full iron-phosphate cell rests about a quarter of the way down its window.
  private static final double LOWEST_FULL_HEIGHT = 2.0 / 3;

  private final Subject subject;
  private final Consumer<double[]> rows;
  private final RowWalk walk;
  private final Sweep discharge = new Sweep(-1);
  private final Sweep charge = new Sweep(1);
  private double restedVolts = Double.NaN;

  SlowOcvRows(Subject subject, Consumer<double[]> rows) {
    this.subject = subject;
    this.rows = rows;
    walk = new RowWalk(subject);
  }

  @Override
  public void accept(double[] sample) {
    if (!walk.advance(sample)) {
      return;
    }
    Moment now = walk.now();
    if (now.direction < 0) {
      if (charge.hasBegun()) {
        finish();
      }
      discharge.add(walk.before(), now);
    } else if (now.direction > 0 && discharge.hasBegun()) {
      charge.add(walk.before(), now);
    }
    restedVolts = now.direction == 0 ? now.volts : Double.NaN;
  }

  @Override
  public void finish() {
    if (discharge.isSlow()) {
      report();
    }
    discharge.clear();
    charge.clear();
  }

  private void report() {
    Moment top = discharge.start();
    double topSoc = top.soc;
    double fullCoulombs = discharge.spanCoulombs() / (top.soc - discharge.end().soc);
    if (Double.isNaN(fullCoulombs)) {
      if (VoltageWindow.of(subject).height(top.volts) < LOWEST_FULL_HEIGHT) {
        return;
      }
      topSoc = 1;
      double ratedCoulombs = subject.capacityCoulombs();
      fullCoulombs = Double.isNaN(ratedCoulombs) ? discharge.spanCoulombs() : ratedCoulombs;
    }
    boolean stretched = countsDisagree(topSoc);
    for (int percent = 0; percent <= 100; percent++) {
      double soc = percent / 100.0;
      double removedCoulombs = (topSoc - soc) * fullCoulombs;
      Sweep.Point down = discharge.at(removedCoulombs);
      double returnedCoulombs =
          stretched
              ? charge.spanCoulombs() * (1 - removedCoulombs / discharge.spanCoulombs())
              : top.coulombs - removedCoulombs - charge.start().coulombs;
      Sweep.Point up = charge.at(returnedCoulombs);
      if (!Double.isNaN(down.volts()) || !Double.isNaN(up.volts())) {
        rows.accept(row(soc, down, up));
      }
    }
  }

  // At C/20 an offset of a few mA adds up to several percent. It shows when the device goes from
  // full to full and rests where it began, yet the two sweeps counted different amounts.
  private boolean countsDisagree(double topSoc) {
    double topVolts = discharge.start().volts;
    boolean endedAtLimit =
        Double.isNaN(subject.maxVolts())
            || VoltageWindow.of(subject).reached(1, charge.end().volts);
    return topSoc >= 0.99
        && endedAtLimit
        && Math.abs(restedVolts - topVolts) <= 0.02 * (topVolts - discharge.end().volts)
        && Math.abs(charge.spanCoulombs() / discharge.spanCoulombs() - 1) > 0.03;
  }

  private static double[] row(double soc, Sweep.Point down, Sweep.Point up) {
    // The two overpotentials cancel in the mean only at about equal currents.
    boolean balanced = Math.abs(up.amps() / down.amps() - 1) <= 0.25;
    return new double[] {
      soc,
      down.volts(),
      up.volts(),
      balanced ? (down.volts() + up.volts()) / 2 : Double.NaN,
      up.volts() - down.volts(),
      balanced ? (down.modelVolts() + up.modelVolts()) / 2 : Double.NaN
    };
  }
}
