package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;

/** What a device's voltage at rest tells of its state of charge. */
public final class RestVoltage {
  // What a rested device may differ from its model by, as a share of its full voltage.
  private static final double MODEL_ERROR = 0.004;
  private static final double WIDEST_TELLING_SPAN = 0.15;
  private static final double FAR = 0.20;

  private final Device device;
  private final double volts;
  private final double celsius;
  private final double lowSoc;
  private final double highSoc;

  /** For a reading that may be out by {@code meterVolts}. */
  public RestVoltage(Device device, double volts, double celsius, double meterVolts) {
    this.device = device;
    this.volts = volts;
    this.celsius = celsius;
    double error = meterVolts + MODEL_ERROR * device.ratings().maxVolts();
    this.lowSoc = socAt(volts - error);
    this.highSoc = socAt(volts + error);
  }

  public double soc() {
    return socAt(volts);
  }

  /** At any rest voltage. One beyond the model's curve gives 0 or 1. */
  public double socAt(double restVolts) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      if (device.model().restVolts(middle, celsius) < restVolts) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.rint(low * 1e9) / 1e9;
  }

  /** Whether the curve is too flat here to tell. */
  public boolean isVague() {
    return highSoc - lowSoc > WIDEST_TELLING_SPAN;
  }

  /** Whether a state of charge lies within a margin of those that could give this voltage. */
  public boolean allows(double soc, double margin) {
    return soc >= lowSoc - margin && soc <= highSoc + margin;
  }

  /** Whether a state of charge that someone gave must be a mistake. */
  public boolean isFarFrom(double soc) {
    return !allows(soc, FAR);
  }

  /** The voltage and what it means, for messages. */
  public String told() {
    return "the device rests at %s, which by its model is %s to %s"
        .formatted(Display.of(volts, Dimension.VOLTAGE), percent(lowSoc), percent(highSoc));
  }

  /** To a whole percent, since a voltage tells no more. */
  public static String percent(double soc) {
    return Math.round(100 * soc) + " %";
  }
}
