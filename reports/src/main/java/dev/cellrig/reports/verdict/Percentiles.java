package dev.cellrig.reports.verdict;

import java.util.Arrays;

/**
 * Weighted percentiles in fixed memory. The bins span the values seen so far, doubling in width as
 * needed, and each keeps its least and greatest value, so an answer comes with certain bounds.
 */
final class Percentiles {
  private static final int BINS = 16_384;

  private double[] weights = new double[BINS];
  private double[] least = filled(Double.POSITIVE_INFINITY);
  private double[] greatest = filled(Double.NEGATIVE_INFINITY);
  private double origin = Double.NaN;
  private double binsPerUnit;

  private static double[] filled(double value) {
    double[] array = new double[BINS];
    Arrays.fill(array, value);
    return array;
  }

  /** Takes a finite value with a positive weight. */
  void add(double value, double weight) {
    if (Double.isNaN(origin)) {
      double halfSpan = Math.max(Math.abs(value), 1e-6) * 1e-6;
      origin = value - halfSpan;
      binsPerUnit = BINS / (2 * halfSpan);
    }
    double place = (value - origin) * binsPerUnit;
    while (place < 0 || place >= BINS) {
      widen(place < 0);
      place = (value - origin) * binsPerUnit;
    }
    int bin = (int) place;
    weights[bin] += weight;
    least[bin] = Math.min(least[bin], value);
    greatest[bin] = Math.max(greatest[bin], value);
  }

  private void widen(boolean downwards) {
    double[] newWeights = new double[BINS];
    double[] newLeast = filled(Double.POSITIVE_INFINITY);
    double[] newGreatest = filled(Double.NEGATIVE_INFINITY);
    for (int i = 0; i < BINS; i++) {
      int bin = (downwards ? BINS / 2 : 0) + i / 2;
      newWeights[bin] += weights[i];
      newLeast[bin] = Math.min(newLeast[bin], least[i]);
      newGreatest[bin] = Math.max(newGreatest[bin], greatest[i]);
    }
    weights = newWeights;
    least = newLeast;
    greatest = newGreatest;
    origin -= downwards ? BINS / binsPerUnit : 0;
    binsPerUnit /= 2;
  }

  /** A bound on the least value at or below which this share of the weight lies; NaN if none. */
  double bound(double share, boolean upper) {
    // Rounding in the sums must not move a share that falls exactly on a value's edge.
    double wanted = share * Arrays.stream(weights).sum() * (1 - 1e-10);
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      sum += weights[bin];
      if (weights[bin] > 0 && sum >= wanted) {
        return upper ? greatest[bin] : least[bin];
      }
    }
    return Double.NaN;
  }
}
