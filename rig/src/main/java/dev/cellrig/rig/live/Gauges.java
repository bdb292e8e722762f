package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.scenarios.ratings.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Makes one reading of the device from the measurements of its instruments. */
final class Gauges {
  private final Station voltmeter;
  private final Optional<Station> ammeter;
  private final Optional<Station> chamber;
  private final List<Station> thermometers;
  private final Limits limits;

  Gauges(Wiring wiring) {
    this.voltmeter = wiring.voltmeter().orElseThrow();
    this.ammeter = wiring.ammeter();
    this.chamber = wiring.chamber();
    this.thermometers = wiring.thermometers();
    this.limits = wiring.device().ratings().limits();
  }

  /** Fills in the reading while {@code driving} is on, or nothing is. */
  void fill(Reading into, Optional<Station> driving, Function<Station, Measurement> latest) {
    into.volts = latest.apply(voltmeter).volts();
    // At rest the current is that of whatever was read with the voltage, or else known to be none.
    double amps = latest.apply(ammeter.or(() -> driving).orElse(voltmeter)).amps();
    into.amps = Double.isNaN(amps) && ammeter.isEmpty() && driving.isEmpty() ? 0 : amps;
    into.ambientCelsius =
        chamber.map(station -> latest.apply(station).celsius()).orElse(Double.NaN);
    into.celsius = celsius(latest);
  }

  /** The hottest probe, unless one is below the device's limit. */
  double celsius(Function<Station, Measurement> latest) {
    double hottest = thermometers.isEmpty() ? Double.NaN : Double.NEGATIVE_INFINITY;
    for (Station thermometer : thermometers) {
      double celsius = latest.apply(thermometer).celsius();
      if (celsius < limits.minCelsius()) {
        return celsius;
      }
      hottest = Math.max(hottest, celsius);
    }
    return hottest;
  }
}
