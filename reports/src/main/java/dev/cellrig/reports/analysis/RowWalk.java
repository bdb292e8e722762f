package dev.cellrig.reports.analysis;

import dev.cellrig.scenarios.signals.Signal;

/** Walks a record row by row, telling rest from load and counting charge and energy. */
final class RowWalk {
  private static final int TIME = Signal.TIME.slot();
  private static final int VOLTAGE = Signal.VOLTAGE.slot();
  private static final int CURRENT = Signal.CURRENT.slot();
  private static final int SOC = Signal.SOC.slot();
  private static final int TEMPERATURE = Signal.TEMPERATURE.slot();
  private static final int MODEL_VOLTAGE = Signal.MODEL_VOLTAGE.slot();
  private static final int CHARGE = Signal.CHARGE.slot();
  private static final int ENERGY = Signal.ENERGY.slot();

  // At a rest threshold of C/100 this is 0.05 % of the capacity, well above a counter's last digit.
  private static final double GAP_SECONDS_OF_REST_CURRENT = 180;

  private final double restAmps;
  private Moment now = new Moment();
  private Moment before = new Moment();
  private long rows;
  private boolean crossedGap;
  private double counterCoulombs = Double.NaN;
  private double counterJoules = Double.NaN;

  RowWalk(Subject subject) {
    restAmps = subject.restAmps();
  }

  /** Moves to a sample. One that lacks time, voltage or current is passed over, giving false. */
  boolean advance(double[] sample) {
    double amps = sample[CURRENT];
    if (!Double.isFinite(sample[TIME] + sample[VOLTAGE] + amps)) {
      return false;
    }
    Moment spare = before;
    before = now;
    now = spare;
    now.seconds = rows > 0 && sample[TIME] < before.seconds ? before.seconds : sample[TIME];
    now.volts = sample[VOLTAGE];
    now.amps = amps;
    now.soc = sample[SOC];
    now.celsius = sample[TEMPERATURE];
    now.modelVolts = sample[MODEL_VOLTAGE];
    now.direction = Math.abs(amps) < restAmps ? 0 : (int) Math.signum(amps);
    if (rows++ == 0) {
      before.copy(now);
    } else {
      count(sample[CHARGE] - counterCoulombs, sample[ENERGY] - counterJoules);
    }
    counterCoulombs = sample[CHARGE];
    counterJoules = sample[ENERGY];
    return true;
  }

  private void count(double countedCoulombs, double countedJoules) {
    double seconds = now.seconds - before.seconds;
    boolean loaded = now.direction != 0;
    // A counter can book the end of a load on the first row of the rest after it.
    crossedGap =
        !loaded
            && Math.abs(countedCoulombs)
                > Math.max(Math.abs(now.amps), Math.abs(before.amps)) * seconds
                    + restAmps * GAP_SECONDS_OF_REST_CURRENT;
    now.coulombs = before.coulombs;
    now.joules = before.joules;
    now.unmeteredGaps = before.unmeteredGaps;
    if (!loaded && before.direction == 0 && !crossedGap) {
      return;
    }
    double integratedCoulombs = loaded ? now.amps * seconds : 0;
    double coulombs = Double.isFinite(countedCoulombs) ? countedCoulombs : integratedCoulombs;
    now.coulombs += coulombs;
    if (Double.isFinite(countedJoules)) {
      now.joules += countedJoules;
    } else if (crossedGap) {
      now.unmeteredGaps++;
    } else {
      now.joules += coulombs * intervalVolts();
    }
  }

  // Across a step edge the voltage jumps, so only the loaded side tells what it was.
  private double intervalVolts() {
    if (now.direction == before.direction) {
      return (now.volts + before.volts) / 2;
    }
    return now.direction == 0 ? before.volts : now.volts;
  }

  /** The present row, valid until the next {@link #advance}. */
  Moment now() {
    return now;
  }

  /** The row before the present one; at the first row, that row itself. */
  Moment before() {
    return before;
  }

  boolean atFirstRow() {
    return rows == 1;
  }

  /** Whether this row is at rest, yet the counter shows a load that was not logged before it. */
  boolean crossedGap() {
    return crossedGap;
  }
}
