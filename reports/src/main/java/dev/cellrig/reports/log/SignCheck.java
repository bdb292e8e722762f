package dev.cellrig.reports.log;

/**
 * Watches whether voltage goes with the current's sign. Through a stretch of charging, the voltage
 * lies on the whole above where it was before; through one of discharging, below.
 */
final class SignCheck {
  // Less than this is drift, or the relaxation after an earlier load.
  private static final double LEAST_SHARE_OF_VOLTAGE = 0.003;
  private static final double SOME = 0.2;
  private static final double MOST = 0.8;

  private double lastVolts = Double.NaN;
  private double direction;
  private double startVolts;
  private double leastAmps;
  private double coulombs;
  private double joules;
  private double agreeing;
  private double contradicting;
  private boolean charged;
  private boolean discharged;

  void accept(double seconds, double volts, double amps) {
    if (Double.isNaN(volts + amps)) {
      return;
    }
    if (Math.signum(amps) != direction) {
      endStretch();
      boolean underLoad = Double.isNaN(lastVolts);
      direction = Math.signum(amps);
      startVolts = underLoad ? volts : lastVolts;
      // From a start under load, a lighter load lets the voltage recover.
      leastAmps = underLoad ? 0.9 * Math.abs(amps) : 0;
    }
    if (Math.abs(amps) >= leastAmps) {
      coulombs += Math.abs(amps) * seconds;
      joules += amps * seconds * (volts - startVolts);
    }
    lastVolts = volts;
  }

  private void endStretch() {
    if (Math.abs(joules) > LEAST_SHARE_OF_VOLTAGE * Math.abs(startVolts) * coulombs) {
      agreeing += joules > 0 ? coulombs : 0;
      contradicting += joules < 0 ? coulombs : 0;
      charged |= direction > 0;
      discharged |= direction < 0;
    }
    coulombs = 0;
    joules = 0;
  }

  /** Warns if it does not. {@code flipped} is whether discharge was taken as positive. */
  void report(boolean flipped, Remarks remarks) {
    endStretch();
    double share = contradicting / (agreeing + contradicting);
    String other = flipped ? "charge" : "discharge";
    if (share > MOST) {
      remarks.warn(
          "the voltage contradicts the current's sign: it falls on charge or rises on discharge; if the log counts %s as positive, give --positive %1$s"
              .formatted(other));
    } else if (share > SOME) {
      remarks.warn(
          "the voltage contradicts the current's sign for %s %% of the charge that flowed%s"
              .formatted(
                  Math.round(100 * share),
                  charged && discharged
                      ? "; check the log, and whether it needs --positive " + other
                      : ", and the current has one sign throughout; charge and discharge seem to be logged alike, which --positive cannot mend, so name a column that tells them apart with --column state=NAME"));
    }
  }
}
