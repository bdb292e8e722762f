package dev.cellrig.rig.live;

import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.rig.engine.Pace;
import java.util.Optional;

/**
 * How often a bench's instruments can be read under each demand, and how long they take to settle.
 */
final class LivePace {
  private LivePace() {}

  static Pace of(Bench file) {
    Wiring wiring = file.wirings().get(0);
    long resting = file.guardMicros(Optional.empty());
    long charging = file.guardMicros(wiring.source());
    long discharging = file.guardMicros(wiring.sink());
    double volts = wiring.device().ratings().maxVolts();
    return new Pace(
        demand ->
            demand instanceof Demand.Flow flow
                ? (flow.ampsAt(volts) > 0 ? charging : discharging)
                : demand.equals(Demand.OFF) ? resting : Math.max(charging, discharging),
        wiring.stations().stream()
            .filter(s -> s.kind().drives())
            .mapToLong(s -> s.profile().link().settleMicros())
            .max()
            .orElse(0));
  }
}
