package dev.cellrig.rig.engine;

import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Signal;

/**
 * Chooses the readings that go into the record. Besides those that the scenario asks for, it keeps
 * the ones without which a row's current would misstate its interval, as early in a slowly recorded
 * hold. Checks see only the record, so they would otherwise miss that peak.
 */
final class Rows {
  private static final double MOST_DRIFT = 0.2;
  private static final double NOISE_C_RATE = 0.02;

  private static final double STEADY_SHARE_OF_NOISE = 0.1;

  private final Journal journal;
  private final double noiseAmps;

  /** The first reading since the last row, if {@link #holding}. */
  private final double[] first;

  /** The last reading that still had that one's current, as where CC turns into CV. */
  private final double[] steady;

  private boolean holding;
  private long count;

  Rows(Journal journal, Ratings ratings, int width, long count) {
    this.first = new double[width];
    this.steady = new double[width];
    this.count = count;
    this.journal = journal;
    this.noiseAmps = NOISE_C_RATE * ratings.capacityCoulombs() / 3600;
  }

  /** Takes a reading, and says whether it was recorded. */
  boolean offer(double[] sample, boolean wanted) {
    double firstAmps = first[Signal.CURRENT.slot()];
    double drift = holding ? Math.abs(sample[Signal.CURRENT.slot()] - firstAmps) : 0;
    boolean drifted = drift > Math.max(MOST_DRIFT * Math.abs(firstAmps), noiseAmps);
    if (drifted) {
      record(first);
      if (steady[Signal.TIME.slot()] > first[Signal.TIME.slot()]) {
        record(steady);
      }
    }
    if (wanted || drifted) {
      record(sample);
      return true;
    }
    if (!holding) {
      copy(sample, first);
    }
    if (drift <= STEADY_SHARE_OF_NOISE * noiseAmps) {
      copy(sample, steady);
    }
    holding = true;
    return false;
  }

  private static void copy(double[] from, double[] to) {
    for (int slot = 0; slot < from.length; slot++) {
      to[slot] = from[slot];
    }
  }

  private void record(double[] sample) {
    journal.sample(sample);
    count++;
    holding = false;
  }

  long count() {
    return count;
  }
}
