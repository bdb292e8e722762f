package dev.cellrig.drivers.instrument;

/** What a cycler is asked to do to its device. Positive current and power charge. */
public sealed interface Demand {

  /** The output is off. */
  Demand OFF = new Off();

  /** Whether a demand has a charger on, as a held voltage always does. */
  static boolean charges(Demand demand) {
    return demand instanceof Hold
        || (demand instanceof Flow flow && flow.amps() + flow.watts() > 0);
  }

  /** No current flows. */
  record Off() implements Demand {}

  /**
   * A current, a power and a resistor side by side, of which usually two are zero: the current at a
   * terminal voltage V is {@code amps + watts / V - siemens * V}.
   *
   * <p>A charge tapers so as not to take the voltage above {@code maxVolts}, and a discharge so as
   * not to take it below {@code minVolts}; neither ever reverses. Infinity means no such bound.
   */
  record Flow(double amps, double watts, double siemens, double minVolts, double maxVolts)
      implements Demand {

    /** The current at a terminal voltage, before any taper. */
    public double ampsAt(double volts) {
      return amps + (watts == 0 ? 0 : watts / volts) - siemens * volts;
    }
  }

  /** Holds a voltage in either direction, within two current magnitudes. */
  record Hold(double volts, double mostChargeAmps, double mostDischargeAmps) implements Demand {}
}
