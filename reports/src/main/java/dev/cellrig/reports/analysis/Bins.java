package dev.cellrig.reports.analysis;

import java.util.Arrays;

/**
 * Sums in equal bins along an axis whose length is not known beforehand. When a position lies past
 * the last bin, neighbours merge and the width doubles, so the memory is fixed.
 */
final class Bins {
  private final int capacity;
  private final int fields;
  private final double[] sums;
  private double binsPerUnit = 1;
  private int used;

  Bins(int capacity, int fields) {
    this.capacity = capacity;
    this.fields = fields;
    sums = new double[capacity * fields];
  }

  /** Empties the bins and spreads them over a first guess at the axis's length. */
  void restart(double length) {
    Arrays.fill(sums, 0, used * fields, 0);
    used = 0;
    binsPerUnit = Math.min(capacity / length, Double.MAX_VALUE);
  }

  /** The bin of a position, which holds until the next call. Below zero it is the first. */
  int binAt(double position) {
    while (position * binsPerUnit >= capacity) {
      mergeNeighbours();
    }
    int bin = Math.max(0, (int) (position * binsPerUnit));
    used = Math.max(used, bin + 1);
    return bin;
  }

  private void mergeNeighbours() {
    for (int bin = 1; bin < used; bin++) {
      for (int field = 0; field < fields; field++) {
        add(bin / 2, field, sum(bin, field));
        sums[bin * fields + field] = 0;
      }
    }
    used = (used + 1) / 2;
    binsPerUnit /= 2;
  }

  void add(int bin, int field, double value) {
    sums[bin * fields + field] += value;
  }

  double sum(int bin, int field) {
    return sums[bin * fields + field];
  }

  /** The position at which a bin begins. */
  double start(int bin) {
    return bin / binsPerUnit;
  }

  /** One more than the last bin that holds anything. */
  int used() {
    return used;
  }
}
