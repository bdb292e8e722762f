package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.analysis.Analysis;
import dev.cellrig.reports.analysis.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An analysis's rows under a disturbance. At its full size an error could turn a rest into a load,
 * or hide a cut-off, so a small share of it is applied and the change scaled up.
 */
final class ShiftedRows {
  private static final double SHARE = 1e-3;

  private final List<double[]> above = new ArrayList<>();
  private final List<double[]> below = new ArrayList<>();
  private final Analysis.Pass up;
  private final Analysis.Pass down;

  ShiftedRows(Analysis analysis, Subject subject) {
    up = analysis.start(subject, row -> above.add(row.clone()));
    down = analysis.start(subject, row -> below.add(row.clone()));
  }

  void sample(double[] sample, Disturbance disturbance, double[] copy) {
    disturbance.apply(sample, SHARE, copy);
    up.accept(copy);
    disturbance.apply(sample, -SHARE, copy);
    down.accept(copy);
  }

  /** Empty if the least error in either direction loses one of the rows or of their values. */
  Optional<List<double[]>> finish(List<double[]> nominal) {
    up.finish();
    down.finish();
    List<double[]> shifted = new ArrayList<>();
    for (int i = 0; i < nominal.size(); i++) {
      double[] row = nominal.get(i).clone();
      for (int column = 0; column < row.length; column++) {
        double rise =
            above.size() == nominal.size() ? above.get(i)[column] - row[column] : Double.NaN;
        double fall =
            below.size() == nominal.size() ? row[column] - below.get(i)[column] : Double.NaN;
        // A reading that sits on a threshold makes a jump on one side only, and a jump is no slope.
        double change = Double.isNaN(rise) || Math.abs(fall) < Math.abs(rise) ? fall : rise;
        if (Double.isNaN(change) && Double.isFinite(row[column])) {
          return Optional.empty();
        }
        row[column] += change / SHARE;
      }
      shifted.add(row);
    }
    return Optional.of(shifted);
  }
}
