package dev.cellrig.scenarios.ratings;

import dev.cellrig.scenarios.promise.Internal;
import dev.cellrig.scenarios.promise.Promised;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Display;
import org.jspecify.annotations.Nullable;

/** Where the rig trips. Currents are magnitudes; a reading exactly on a limit is inside it. */
@Promised
public record Limits(
    double minVolts,
    double maxVolts,
    double chargeAmps,
    double dischargeAmps,
    double minCelsius,
    double maxCelsius) {

  /** A reading outside a limit, both in SI with positive current charging. */
  public record Breach(Signal signal, double value, double limit) {

    /** For example "voltage 2.799 V is below the limit of 2.8 V". */
    public String describe() {
      int digits = Display.digitsToTell(value, limit);
      return "%s %s is %s the limit of %s"
          .formatted(
              signal.label(),
              Display.of(value, signal.dimension(), digits),
              value > limit ? "above" : "below",
              Display.of(limit, signal.dimension(), digits));
    }
  }

  /** The first limit that a reading is outside of, or null. Allocates only for a breach. */
  @Internal
  public @Nullable Breach breach(double volts, double amps, double celsius) {
    if (volts < minVolts || volts > maxVolts) {
      return new Breach(Signal.VOLTAGE, volts, volts < minVolts ? minVolts : maxVolts);
    }
    if (amps < -dischargeAmps || amps > chargeAmps) {
      return new Breach(Signal.CURRENT, amps, amps < 0 ? -dischargeAmps : chargeAmps);
    }
    if (celsius < minCelsius || celsius > maxCelsius) {
      return new Breach(
          Signal.TEMPERATURE, celsius, celsius < minCelsius ? minCelsius : maxCelsius);
    }
    return null;
  }
}
