package dev.cellrig.reports.study;

/**
 * Stands in for the current of a log that has only voltage: a known discharge flows from where the
 * voltage leaves its hold until it rises again.
 */
final class UnloggedCurrent {
  private static final double LEAST_DROP_SHARE = 0.0005;
  private static final double RECOVERY_SHARE = 0.05;
  // For Gaussian noise the mean second difference is two standard deviations, so this is four.
  private static final double BENDS = 2;
  private static final double WEIGHT_OF_A_ROW = 1.0 / 16;

  private final double dischargeAmps;
  private final double ratedVolts;
  private double holdVolts = Double.NaN;
  private double lowestVolts = Double.POSITIVE_INFINITY;
  private double lastVolts = Double.NaN;
  private double lastStepVolts = Double.NaN;
  private double bendVolts;

  UnloggedCurrent(double dischargeAmps, double ratedVolts) {
    this.dischargeAmps = dischargeAmps;
    this.ratedVolts = ratedVolts;
  }

  /** The current in the interval that ends at the next row. */
  double ampsAt(double volts) {
    double stepVolts = volts - lastVolts;
    double bend = Math.abs(stepVolts - lastStepVolts);
    lastVolts = volts;
    lastStepVolts = stepVolts;
    double bandVolts = Math.max(LEAST_DROP_SHARE * ratedVolts, BENDS * bendVolts);
    if (volts < holdVolts - bandVolts && volts < lowestVolts + RECOVERY_SHARE * ratedVolts) {
      lowestVolts = Math.min(lowestVolts, volts);
      return -dischargeAmps;
    }
    lowestVolts = Double.POSITIVE_INFINITY;
    holdVolts =
        Math.abs(volts - holdVolts) <= bandVolts
            ? holdVolts + WEIGHT_OF_A_ROW * (volts - holdVolts)
            : volts;
    if (!Double.isNaN(bend)) {
      bendVolts += WEIGHT_OF_A_ROW * (bend - bendVolts);
    }
    return 0;
  }
}
