package dev.cellrig.drivers.control;

import dev.cellrig.drivers.profile.Mode;
import dev.cellrig.drivers.profile.Setting;

/**
 * What an instrument is to do. Currents and powers are magnitudes.
 *
 * @param level the mode's current, power, resistance or temperature; for a hold, the most charge
 *     current
 * @param volts the voltage to hold, or not to pass
 * @param mostAmps the most current under a power or a resistance; for a hold, the most discharge
 *     current
 */
public record Setpoint(Mode mode, double level, double volts, double mostAmps) {

  public static Setpoint temperature(double celsius) {
    return new Setpoint(Mode.TEMPERATURE, celsius, Double.NaN, Double.NaN);
  }

  /** Puts its values where a profile's orders read them. */
  void fill(double[] row) {
    row[Setting.VOLTAGE.slot()] = volts;
    row[Setting.CURRENT.slot()] = mostAmps;
    row[Setting.DISCHARGE_CURRENT.slot()] = mostAmps;
    Setting main =
        switch (mode) {
          case CHARGE, DISCHARGE -> Setting.CURRENT;
          case CHARGE_POWER, DISCHARGE_POWER -> Setting.POWER;
          case DISCHARGE_RESISTANCE -> Setting.RESISTANCE;
          case HOLD -> Setting.CHARGE_CURRENT;
          case TEMPERATURE -> Setting.TEMPERATURE;
        };
    row[main.slot()] = level;
  }
}
