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

  private final Journal journal;
  private final double noiseAmps;

  /** The first reading since the last row, if {@link #holding}. */
  private final double[] held = new double[Signal.COUNT];

  private boolean holding;
  private long count;

  Rows(Journal journal, Ratings ratings) {
    this.journal = journal;
    this.noiseAmps = NOISE_C_RATE * ratings.capacityCoulombs() / 3600;
  }

  /** Takes a reading, and says whether it was recorded. */
  boolean offer(double[] sample, boolean wanted) {
    double heldAmps = held[Signal.CURRENT.slot()];
    boolean drifted =
        holding
            && Math.abs(sample[Signal.CURRENT.slot()] - heldAmps)
                > Math.max(MOST_DRIFT * Math.abs(heldAmps), noiseAmps);
    if (drifted) {
      record(held);
    }
    if (wanted || drifted) {
      record(sample);
    } else if (!holding) {
      for (int slot = 0; slot < held.length; slot++) {
        held[slot] = sample[slot];
      }
      holding = true;
    }
    return !holding;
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
