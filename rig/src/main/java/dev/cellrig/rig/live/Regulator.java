package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Setpoint;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.drivers.profile.Mode;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.fixtures.model.Model;
import dev.cellrig.fixtures.model.Spread;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.scenarios.ratings.Limits;
import java.util.Optional;

/**
 * Turns the engine's demand into a setpoint for one instrument. Where that lacks the mode, the
 * setpoint is a current that is worked out anew from each reading.
 */
final class Regulator {
  // Half of the correction that the model asks for: stable for up to four times its resistance.
  private static final double GAIN = 0.5;
  private static final double DEADBAND = 0.002;
  private static final double OPEN_STRING_SHARE = 0.02;

  private final Wiring wiring;
  private final Limits limits;
  private final double ohms;
  private final double fullVolts;

  /**
   * Below this a circuit's string is open or its bus has dipped, which is no voltage to set a
   * current by.
   */
  private final double leastVolts;

  private Demand lastDemand = Demand.OFF;
  private Optional<Target> last = Optional.empty();

  Regulator(Plan plan) {
    this.wiring = plan.wiring();
    this.limits = plan.device().ratings().limits();
    Model.State state = plan.device().model().start(0.5, Spread.NONE);
    double amps = plan.device().ratings().dischargeAmps();
    double drop =
        state.voltsAfter(0, 1, plan.startCelsius())
            - state.voltsAfter(-amps, 1, plan.startCelsius());
    this.ohms = Math.max(drop / amps, 1e-6);
    this.fullVolts = plan.device().ratings().maxVolts();
    this.leastVolts =
        plan.network()
            .map(
                network ->
                    network.converter().isPresent()
                        ? plan.device().ratings().minVolts()
                        : OPEN_STRING_SHARE * fullVolts)
            .orElse(Double.NEGATIVE_INFINITY);
  }

  /** What is to be on. It is equal to the last one unless the instrument must be told. */
  Optional<Target> target(Demand demand, Reading reading) {
    boolean same = demand == lastDemand;
    Optional<Target> next = Optional.empty();
    if (demand instanceof Demand.Flow flow) {
      next = flow(flow, reading);
    } else if (demand instanceof Demand.Hold hold) {
      next = Optional.of(hold(hold, reading, same));
    }
    if (!(same && next.isPresent() && last.isPresent() && isNear(next.get(), last.get()))) {
      last = next;
    }
    lastDemand = demand;
    return last;
  }

  private static boolean isNear(Target a, Target b) {
    double level = b.setpoint().level();
    return a.station().equals(b.station())
        && a.setpoint().mode() == b.setpoint().mode()
        && Math.abs(a.setpoint().level() - level) <= DEADBAND * level;
  }

  private Optional<Target> flow(Demand.Flow flow, Reading reading) {
    double amps = flow.ampsAt(reading.volts < leastVolts ? fullVolts : reading.volts);
    if (amps == 0) {
      return Optional.empty();
    }
    boolean charging = amps > 0;
    Station station = (charging ? wiring.source() : wiring.sink()).orElseThrow();
    double taperVolts = charging ? flow.maxVolts() : flow.minVolts();
    if (flow.amps() == 0 && (flow.watts() == 0 || flow.siemens() == 0)) {
      Mode mode =
          flow.siemens() != 0
              ? Mode.DISCHARGE_RESISTANCE
              : charging ? Mode.CHARGE_POWER : Mode.DISCHARGE_POWER;
      if (station.profile().modes().containsKey(mode)
          && (Double.isInfinite(taperVolts) || station.profile().tapers(mode))) {
        double level = flow.siemens() != 0 ? 1 / flow.siemens() : Math.abs(flow.watts());
        return Optional.of(
            new Target(
                station,
                new Setpoint(
                    mode,
                    level,
                    bound(station, charging, taperVolts),
                    mostAmps(station, charging))));
      }
    }
    return Optional.of(current(station, charging, Math.abs(amps), taperVolts, reading));
  }

  /** With a supply and a load, a hold takes one of them at its start and stays with it. */
  private Target hold(Demand.Hold hold, Reading reading, boolean goesOn) {
    Optional<Station> both =
        wiring.source().filter(station -> station.profile().modes().containsKey(Mode.HOLD));
    if (both.isPresent()) {
      double rated = both.get().profile().rating().amps();
      return new Target(
          both.get(),
          new Setpoint(
              Mode.HOLD,
              Math.min(hold.mostChargeAmps(), rated),
              hold.volts(),
              Math.min(hold.mostDischargeAmps(), rated)));
    }
    boolean below = reading.volts - ohms * reading.amps <= hold.volts() + wiring.accuracy().volts();
    boolean charging =
        goesOn
            ? last.orElseThrow().setpoint().mode() == Mode.CHARGE
            : wiring.sink().isEmpty() || (below && wiring.source().isPresent());
    return current(
        (charging ? wiring.source() : wiring.sink()).orElseThrow(),
        charging,
        charging ? hold.mostChargeAmps() : hold.mostDischargeAmps(),
        hold.volts(),
        reading);
  }

  private Target current(
      Station station, boolean charging, double amps, double taperVolts, Reading reading) {
    Mode mode = charging ? Mode.CHARGE : Mode.DISCHARGE;
    double level = Math.min(amps, mostAmps(station, charging));
    if (Double.isFinite(taperVolts) && !station.profile().tapers(mode)) {
      double corrected = reading.amps + GAIN * (taperVolts - reading.volts) / ohms;
      level = Math.max(0, Math.min(level, -corrected));
    }
    return new Target(
        station, new Setpoint(mode, level, bound(station, charging, taperVolts), level));
  }

  /**
   * Without a taper, the instrument's own regulation is a backstop just inside the device's limit.
   */
  private double bound(Station station, boolean charging, double taperVolts) {
    double margin = station.profile().accuracy().volts() / 2;
    return charging
        ? Math.min(taperVolts, limits.maxVolts() - margin)
        : Math.max(taperVolts, Math.max(0, limits.minVolts() + margin));
  }

  private double mostAmps(Station station, boolean charging) {
    double limit = charging ? limits.chargeAmps() : limits.dischargeAmps();
    return Math.min(limit - station.profile().accuracy().amps(), station.profile().rating().amps());
  }
}
