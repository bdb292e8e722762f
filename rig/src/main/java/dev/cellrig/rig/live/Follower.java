package dev.cellrig.rig.live;

import dev.cellrig.drivers.instrument.Accuracy;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.rig.engine.Demands;
import dev.cellrig.rig.engine.Outcome;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Watches that the current follows the demand, whatever the instruments say of their settings. */
final class Follower {
  private static final double TOLERANCE = 0.05;
  private static final double VOLTAGE_TOLERANCE = 0.005;
  private static final long PATIENCE_MICROS = 300_000;

  private final Limits limits;
  private final Accuracy accuracy;
  private final long settleMicros;
  private final double ratedAmps;

  // Kept apart, so that the rests between short pulses do not excuse the pulses.
  private long strayedUnderLoadMicros;
  private long strayedAtRestMicros;
  private boolean followed;
  private boolean everFollowed;
  private boolean flowing;
  private @Nullable Outcome complaint;
  private @Nullable Outcome complaintUnderLoad;

  Follower(Wiring wiring, long settleMicros) {
    this.limits = wiring.device().ratings().limits();
    this.accuracy = wiring.accuracy();
    this.settleMicros = settleMicros;
    this.ratedAmps =
        wiring.stations().stream()
            .filter(s -> s.kind().drives())
            .mapToDouble(s -> s.profile().rating().amps())
            .min()
            .orElse(0);
  }

  /**
   * Judges a reading.
   *
   * @param ownVolts as the driving instrument sees them, which is what it regulates
   * @param forMicros the time that the reading stands for
   */
  Optional<Outcome> observe(Demand demand, Reading reading, double ownVolts, long forMicros) {
    boolean follows = follows(demand, reading, ownVolts);
    complaint = follows ? null : complaint(demand, reading, ownVolts);
    flowing = !isBetween(reading.amps, 0, 0);
    if (demand.equals(Demand.OFF)) {
      strayedAtRestMicros = follows ? 0 : strayedAtRestMicros + forMicros;
    } else {
      strayedUnderLoadMicros = follows ? 0 : strayedUnderLoadMicros + forMicros;
      followed |= follows;
      everFollowed |= follows;
      complaintUnderLoad = complaint;
    }
    return Optional.ofNullable(complaint)
        .filter(
            c ->
                Math.max(strayedAtRestMicros, strayedUnderLoadMicros)
                    > settleMicros + PATIENCE_MICROS);
  }

  /** Takes the place of a reading at which no current could follow, as while the string is open. */
  Optional<Outcome> excuse() {
    complaint = null;
    strayedAtRestMicros = 0;
    strayedUnderLoadMicros = 0;
    return Optional.empty();
  }

  /**
   * Judges a demand that is over. One that had time to settle and was never followed did not
   * happen. One whose current had just gone was cut short: an open circuit meets a voltage stop.
   */
  Optional<Outcome> over(Demand demand) {
    boolean failed =
        !demand.equals(Demand.OFF) && (followed ? !flowing : strayedUnderLoadMicros > settleMicros);
    followed = false;
    return Optional.ofNullable(complaint).filter(c -> failed);
  }

  /** Judges a whole run, whose loads may all have been over before they had to settle. */
  Optional<Outcome> neverFollowed() {
    return Optional.ofNullable(complaintUnderLoad).filter(c -> !everFollowed);
  }

  private boolean follows(Demand demand, Reading reading, double ownVolts) {
    double high = Math.max(reading.volts, ownVolts);
    double low = Math.min(reading.volts, ownVolts);
    if (demand instanceof Demand.Flow flow) {
      double amps = flow.ampsAt(reading.volts);
      boolean tapering =
          amps > 0
              ? high >= flow.maxVolts() - voltageSlack(high)
              : low <= flow.minVolts() + voltageSlack(low);
      return isBetween(reading.amps, tapering ? 0 : amps, amps);
    }
    if (demand instanceof Demand.Hold hold) {
      // Away from its voltage, a hold must at least be working towards it.
      boolean below = high < hold.volts() - voltageSlack(high);
      boolean above = low > hold.volts() + voltageSlack(low);
      return isBetween(
          reading.amps,
          below ? Math.min(hold.mostChargeAmps(), ratedAmps) / 2 : -hold.mostDischargeAmps(),
          above ? -Math.min(hold.mostDischargeAmps(), ratedAmps) / 2 : hold.mostChargeAmps());
    }
    return isBetween(reading.amps, 0, 0);
  }

  private boolean isBetween(double amps, double one, double other) {
    double least = Math.min(one, other);
    double most = Math.max(one, other);
    return amps >= least - 3 * accuracy.amps() - TOLERANCE * Math.abs(least)
        && amps <= most + 3 * accuracy.amps() + TOLERANCE * Math.abs(most);
  }

  private double voltageSlack(double volts) {
    return 2 * accuracy.volts() + VOLTAGE_TOLERANCE * Math.abs(volts);
  }

  /**
   * Where the instrument is holding the device at a limit that the step would pass, that is a trip.
   */
  private Outcome complaint(Demand demand, Reading reading, double ownVolts) {
    String found =
        "the current is "
            + Display.of(reading.amps, Dimension.CURRENT)
            + " under the command \""
            + Demands.describe(demand)
            + "\"";
    if (demand instanceof Demand.Flow flow) {
      double amps = flow.ampsAt(reading.volts);
      double limitVolts = amps > 0 ? limits.maxVolts() : limits.minVolts();
      if (Math.abs(ownVolts - limitVolts) <= voltageSlack(limitVolts)
          && Math.abs(reading.amps) > 3 * accuracy.amps()) {
        return new Outcome(
            Ending.Reason.TRIP,
            "the device reached its limit of "
                + Display.of(limitVolts, Dimension.VOLTAGE)
                + ", where the instrument held it: "
                + found);
      }
      if (amps > limits.chargeAmps() || -amps > limits.dischargeAmps()) {
        return new Outcome(
            Ending.Reason.TRIP,
            "the step would take the device past its current limit, where the instrument held it: "
                + found);
      }
    }
    return new Outcome(
        Ending.Reason.ERROR,
        "the current does not follow its command: "
            + found
            + "; check the leads, the fuse and the instrument");
  }
}
