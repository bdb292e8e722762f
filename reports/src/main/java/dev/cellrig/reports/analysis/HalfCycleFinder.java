package dev.cellrig.reports.analysis;

import java.util.function.Consumer;

/**
 * Splits a record at the peaks and troughs of its net charge. A turn counts only once the reversal
 * has gone too far to be a pulse. The first half-cycle is always a charge, perhaps an empty one.
 */
final class HalfCycleFinder implements Analysis.Pass {
  // Regeneration at 5C for 20 s returns 2.8 % of the capacity.
  private static final double TURNING_SHARE = 0.05;

  // The longest pulse of a test procedure.
  private static final double PULSE_SECONDS = 120;

  private final RowWalk walk;
  private final VoltageWindow window;
  private final double capacityCoulombs;
  private final Consumer<HalfCycle> halfCycles;

  private final Moment origin = new Moment();
  private final Moment furthest = new Moment();
  private Moment start = new Moment();
  private final Moment reversalStart = new Moment();
  private int direction = 1;
  private boolean reversing;
  private double reversalSeconds;
  private double endVolts = Double.NaN;
  private double endAmps = Double.NaN;
  private double coulombsAtMinVolts = Double.NaN;
  private double largestCoulombs;

  HalfCycleFinder(Subject subject, Consumer<HalfCycle> halfCycles) {
    this.halfCycles = halfCycles;
    walk = new RowWalk(subject);
    window = VoltageWindow.of(subject);
    capacityCoulombs = subject.capacityCoulombs();
  }

  @Override
  public void accept(double[] sample) {
    if (!walk.advance(sample)) {
      return;
    }
    Moment now = walk.now();
    Moment before = walk.before();
    if (walk.atFirstRow()) {
      origin.copy(now);
      start.copy(now);
      furthest.copy(now);
    }
    // The row after a load counts too, since voltage may lag current.
    boolean atMinVolts =
        (now.direction < 0 || before.direction < 0) && window.reached(-1, now.volts);
    if (atMinVolts) {
      coulombsAtMinVolts = now.coulombs;
    }
    double beyondCoulombs = (now.coulombs - furthest.coulombs) * direction;
    if (beyondCoulombs > 0 || (beyondCoulombs == 0 && now.direction == direction)) {
      extend(now);
    } else if (now.direction == -direction || walk.crossedGap()) {
      if (!reversing) {
        reversing = true;
        reversalStart.copy(before);
      }
      reversalSeconds += now.seconds - before.seconds;
      if (hasTurned(-beyondCoulombs, now, atMinVolts)) {
        turn(now);
      }
    }
  }

  private void extend(Moment now) {
    furthest.copy(now);
    reversing = false;
    reversalSeconds = 0;
    if (now.direction == direction) {
      endVolts = now.volts;
      endAmps = now.amps;
    }
  }

  private boolean hasTurned(double reversedCoulombs, Moment now, boolean atMinVolts) {
    boolean longerThanPulse = reversalSeconds > PULSE_SECONDS;
    // A device that has lost nearly all its capacity still goes from limit to limit, and its
    // cycles must not drop out of the table.
    if (direction > 0
        ? atMinVolts
        : longerThanPulse && window.reached(1, now.volts) && reachedLimit()) {
      return true;
    }
    return Double.isNaN(capacityCoulombs)
        ? longerThanPulse
            && reversedCoulombs > TURNING_SHARE * Math.max(largestCoulombs, spanCoulombs())
        : reversedCoulombs > TURNING_SHARE * capacityCoulombs;
  }

  private void turn(Moment now) {
    report(false);
    largestCoulombs = Math.max(largestCoulombs, spanCoulombs());
    direction = -direction;
    if (direction > 0) {
      coulombsAtMinVolts = Double.NaN;
    }
    origin.copy(furthest);
    start = new Moment();
    start.copy(reversalStart);
    endVolts = Double.NaN;
    endAmps = Double.NaN;
    extend(now);
  }

  private double spanCoulombs() {
    return Math.abs(furthest.coulombs - origin.coulombs);
  }

  // A load peak can touch the minimum voltage long before the device is empty.
  private boolean reachedLimit() {
    return direction > 0
        ? window.reached(1, endVolts)
        : coulombsAtMinVolts - furthest.coulombs <= TURNING_SHARE * spanCoulombs();
  }

  private void report(boolean cut) {
    boolean metered = furthest.unmeteredGaps == origin.unmeteredGaps;
    double joules = metered ? Math.abs(furthest.joules - origin.joules) : Double.NaN;
    halfCycles.accept(
        new HalfCycle(
            direction, start, spanCoulombs(), joules, endVolts, endAmps, reachedLimit(), cut));
  }

  @Override
  public void finish() {
    // A record may well stop on the very row at which the limit ends its last step.
    Moment last = walk.now();
    report(last.direction == direction && !window.reached(direction, last.volts));
  }
}
