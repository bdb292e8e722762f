package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.scenarios.ratings.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Makes one reading of a whole bench, and tells whether the engine will trip on it. */
final class BenchGauges {
  private final List<Gauges> members;
  private final Gauges terminals;
  private final Limits limits;
  private final Limits[] memberLimits;
  private final boolean[] hasAmmeter;
  private final Optional<Station> bms;

  BenchGauges(Bench bench) {
    Wiring wiring = bench.wirings().get(0);
    this.terminals = new Gauges(wiring);
    this.limits = wiring.device().ratings().limits();
    this.bms = wiring.all(InstrumentProfile.Kind.BMS).stream().findFirst();
    this.members = bench.members().stream().map(Gauges::new).toList();
    this.memberLimits =
        bench.members().stream()
            .map(member -> member.device().ratings().limits())
            .toArray(Limits[]::new);
    this.hasAmmeter = new boolean[members.size()];
    for (int i = 0; i < hasAmmeter.length; i++) {
      hasAmmeter[i] = bench.members().get(i).ammeter().isPresent();
    }
  }

  /** Fills in all but the devices' places, while {@code driving} is on or nothing is. */
  void fill(Reading into, Optional<Station> driving, Function<Station, Measurement> latest) {
    terminals.fill(into, driving, latest);
    for (int i = 0; i < members.size(); i++) {
      Reading device = into.devices[i];
      members.get(i).fill(device, Optional.empty(), latest);
      device.amps = hasAmmeter[i] ? device.amps : into.amps;
      device.ambientCelsius = into.ambientCelsius;
    }
    fillCelsius(into, latest);
    bms.ifPresent(station -> into.bms.fill(latest.apply(station).status()));
  }

  /**
   * A circuit's is its hottest device's, and unknown if any is unwatched, unless it has a probe of
   * its own.
   */
  void fillCelsius(Reading into, Function<Station, Measurement> latest) {
    double hottest = members.isEmpty() ? Double.NaN : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < members.size(); i++) {
      into.devices[i].celsius = members.get(i).celsius(latest);
      hottest = Math.max(hottest, into.devices[i].celsius);
    }
    double own = terminals.celsius(latest);
    into.celsius =
        Double.isNaN(own) || (hottest > own && own >= limits.minCelsius()) ? hottest : own;
  }

  boolean isOutsideLimits(Reading reading) {
    boolean outside = limits.breach(reading.volts, reading.amps, reading.celsius) != null;
    for (int i = 0; i < memberLimits.length; i++) {
      Reading device = reading.devices[i];
      outside |= memberLimits[i].breach(device.volts, device.amps, device.celsius) != null;
    }
    return outside;
  }

  static boolean hasFailedRelay(Reading reading) {
    for (Reading device : reading.devices) {
      if (!device.failedRelay.isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
