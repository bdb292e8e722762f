package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.control.Setpoint;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.instrument.Orders;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.network.Network;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.steps.Micros;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a live run does for a circuit and for faults, beside driving the terminals. On a bench
 * with neither, it does nothing. It is used on the event loop.
 */
final class LiveCircuit {
  private static final long CHARGE_PATIENCE_MICROS = Micros.PER_SECOND;
  private static final double NO_CURRENT_SHARE = 0.02;
  private static final double BELOW_TAPER_SHARE = 0.98;

  private final Bench file;
  private final Switching switching;
  private final LiveFaults faults;
  private boolean commanded;
  private boolean bmsClosed = true;
  private long starvedSinceMicros = Micros.NEVER;

  LiveCircuit(Bench file, Switching switching, LiveFaults faults) {
    this.file = file;
    this.switching = switching;
    this.faults = faults;
  }

  /**
   * The command that the orders need, if any. A fault comes before the relays that it is to hinder.
   */
  Optional<Commands.Command> order(Orders orders, long nowMicros) {
    long guardMicros =
        orders.routings().stream().anyMatch(routing -> routing.pulses().isPresent())
            ? file.guardMicros(file.wirings().get(0).sink())
            : 0;
    if (orders.routings().stream()
        .flatMap(routing -> routing.pulses().stream())
        .anyMatch(pulses -> pulses.shortestMicros() < guardMicros)) {
      return Optional.of(
          () ->
              CompletableFuture.completedFuture(
                  Optional.of(
                      "a strategy asked for charging pulses that are shorter than the time between readings")));
    }
    Optional<Commands.Command> inject = faults.order(orders.faults());
    Optional<Station> charger = file.fittings().charger();
    Demand charge =
        charger
            .map(
                supply ->
                    faults.distort(charger, orders.charger(), mostChargeVolts(orders, supply)))
            .orElse(Demand.OFF);
    Optional<Commands.Command> command =
        Stream.of(inject, switching.order(orders.routings(), charge, nowMicros))
            .flatMap(Optional::stream)
            .reduce(Commands.Command::then);
    commanded |= command.isPresent();
    return command;
  }

  /** Just inside the limit of each device that is to be on the charging bus. */
  private double mostChargeVolts(Orders orders, Station supply) {
    return IntStream.range(0, orders.routings().size())
        .filter(i -> orders.routings().get(i).route() == Route.CHARGING)
        .mapToDouble(
            i ->
                file.members().get(i).device().ratings().limits().maxVolts()
                    - supply.profile().accuracy().volts())
        .reduce(supply.profile().rating().volts(), Math::min);
  }

  /** What the terminals are to be asked for in place of the engine's demand. */
  Demand demand(Demand ordered) {
    return faults.distort(file.wirings().get(0).source(), ordered, Double.POSITIVE_INFINITY);
  }

  /** Whether an instrument other than the one that drives the terminals should be on. */
  boolean shouldBeOn(Station station) {
    return station.role() == Station.Role.CHARGER
        ? switching.charging().isPresent()
        : faults.isClosed(station);
  }

  /** Whether a command may switch it, so that its state is not known while one is under way. */
  boolean mayBeSwitched(Station station) {
    return station.kind().drives() || faults.switches(station);
  }

  /** When a reading is needed that the engine has not asked for. */
  long dueMicros(long nowMicros) {
    return switching.hasFailed() ? nowMicros : switching.dueMicros();
  }

  /** Fills in where each device is. The first reading after any change is recorded. */
  void fill(Reading into, Function<Station, Measurement> latest) {
    switching.fill(into, latest);
    into.edge = commanded || into.bms.closed != bmsClosed;
    commanded = false;
    bmsClosed = into.bms.closed;
  }

  /** Whether the terminals cannot be expected to follow their demand at this reading. */
  boolean excuses(Demand demand, Reading reading) {
    if (faults.divertsCurrent()) {
      return true;
    }
    if (file.network().isEmpty() || demand.equals(Demand.OFF)) {
      return false;
    }
    Network network = file.network().get();
    double volts =
        network.stringVolts(i -> reading.devices[i].route, i -> reading.devices[i].volts);
    // A BMS's contactor may open between its reading and that of the current, but it has tripped by
    // then.
    return Double.isNaN(volts)
        || !reading.bms.closed
        || !reading.bms.trip.isEmpty()
        || network
            .converter()
            .map(
                converter ->
                    volts < converter.inputVolts().low() || volts > converter.inputVolts().high())
            .orElse(volts == 0);
  }

  /** What is wrong with the boards or the charging bus, if anything. */
  Optional<String> complaint(
      Reading reading, Function<Station, Measurement> latest, long nowMicros) {
    Optional<Station> charger = file.fittings().charger();
    if (charger.isPresent()) {
      starvedSinceMicros =
          isStarved(reading) ? Math.min(starvedSinceMicros, nowMicros) : Micros.NEVER;
      if (nowMicros - starvedSinceMicros
          > CHARGE_PATIENCE_MICROS + charger.get().profile().link().settleMicros()) {
        return Optional.of(
            "the devices on the charging bus get no current from "
                + charger.get().name()
                + "; check the leads, the fuse and the supply");
      }
    }
    return switching.complaint(latest);
  }

  /** Whether devices are on the charging bus, all well below its voltage, and none has current. */
  private boolean isStarved(Reading reading) {
    if (switching.charging().isEmpty() || faults.divertsCurrent()) {
      return false;
    }
    Setpoint set = switching.charging().get();
    int[] on =
        IntStream.range(0, reading.devices.length)
            .filter(i -> reading.devices[i].route == Route.CHARGING)
            .toArray();
    return Arrays.stream(on).anyMatch(switching::chargesSteadily)
        && Arrays.stream(on)
            .allMatch(
                i ->
                    reading.devices[i].volts < BELOW_TAPER_SHARE * set.volts()
                        && Math.abs(reading.devices[i].amps)
                            < Math.max(
                                NO_CURRENT_SHARE * set.level() / on.length,
                                file.members().get(i).accuracy().amps()));
  }

  /** The run is over. */
  void end() {
    faults.close();
  }
}
