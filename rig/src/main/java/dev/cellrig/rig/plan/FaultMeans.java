package dev.cellrig.rig.plan;

import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.WiredFault;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.scenarios.faults.Fault;
import dev.cellrig.scenarios.faults.FaultKind;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.signals.Trips;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a bench's instruments produce a fault: in a link, by what the bench file wires for it, or in
 * a simulator.
 */
public final class FaultMeans {
  /** A resistor's tolerance, and that of its leads. */
  private static final double OHMS_TOLERANCE = 0.1;

  private final Bench bench;

  public FaultMeans(Bench bench) {
    this.bench = bench;
  }

  /**
   * The relay or supply that makes it. On a bench with one device, every fault is that device's.
   */
  public Optional<WiredFault> wired(Fault fault) {
    return bench.fittings().faults().stream()
        .filter(
            wired ->
                wired.kind() == fault.kind()
                    && (bench.network().isEmpty() || wired.device().equals(fault.target())))
        .filter(
            wired ->
                wired
                    .ohms()
                    .map(ohms -> Math.abs(fault.size("resistance") - ohms) <= OHMS_TOLERANCE * ohms)
                    .orElse(true))
        .findFirst();
  }

  /**
   * Whether the simulator must be told of it. A simulated relay is wired to no resistor and no fan.
   */
  public boolean needsSimulator(Fault fault) {
    return fault.kind().place() != FaultKind.Place.LINK
        && !fault.isInTheRigsSensor()
        && wired(fault)
            .map(
                wired ->
                    bench.fittings().faultChannel().isPresent()
                        && wired.station().role() == Station.Role.FAULT)
            .orElse(true);
  }

  /**
   * Why it cannot be produced, or not safely; empty if it can. {@code inPlant} says that for a
   * simulator.
   */
  Optional<String> refusal(Fault fault, Supplier<Optional<String>> inPlant) {
    if (fault.kind().place() == FaultKind.Place.LINK) {
      List<String> names = bench.stations().stream().map(Station::name).toList();
      return names.contains(fault.target())
          ? Optional.empty()
          : Optional.of(
              "it has no instrument "
                  + Spelling.quote(fault.target())
                  + Spelling.suggest(fault.target(), names));
    }
    if (!needsSimulator(fault)) {
      return overRange(fault).or(() -> unseen(fault));
    }
    if (bench.fittings().faultChannel().isEmpty()) {
      return Optional.of(
          WiredFault.KINDS.contains(fault.kind())
              ? "its \"faults\" name no relay or supply for this one, in this place and of this size; add that, or use the bench file that \"cellrig sim\" writes"
              : "only a virtual or simulated bench can; add --virtual, or use the bench file that \"cellrig sim\" writes");
    }
    return inPlant.get().or(() -> unseen(fault));
  }

  /** A supply keeps its protections, so it cannot be told to pass them. */
  private Optional<String> overRange(Fault fault) {
    if (fault.kind() != FaultKind.CHARGER_OVERCURRENT) {
      return Optional.empty();
    }
    Station supply = wired(fault).orElseThrow().station();
    double most =
        Math.min(
            supply.profile().rating().amps(),
            bench.limitsFor(supply).chargeAmps() - supply.profile().accuracy().amps());
    return fault.size("current") <= most
        ? Optional.empty()
        : Optional.of(
            "by its rating and the limits, \"%s\" can be set to %s at most; ask for less, or give the scenario \"abuse\" limits"
                .formatted(supply.name(), Display.of(most, Dimension.CURRENT)));
  }

  /** Faults that the guard would be blind to. */
  private Optional<String> unseen(Fault fault) {
    Optional<Wiring> member =
        bench.members().stream()
            .filter(wiring -> wiring.device().id().equals(fault.target()))
            .findFirst();
    Wiring place = member.orElse(bench.wirings().get(0));
    boolean allMetered =
        member.isEmpty()
            && !bench.members().isEmpty()
            && bench.members().stream().allMatch(wiring -> wiring.ammeter().isPresent());
    if (fault.kind() == FaultKind.EXTERNAL_SHORT && place.ammeter().isEmpty() && !allMetered) {
      return Optional.of(
          "no instrument would see the short's current, which goes past whatever drives; add a meter with \"measures: [current]\"");
    }
    if (fault.kind() == FaultKind.OPEN_CIRCUIT
        && bench.network().isEmpty()
        && place.voltmeter().filter(station -> station.kind().drives()).isPresent()) {
      return Optional.of(
          "it would cut the device off from the only instrument that reads its voltage; add a meter on the device's side, with \"measures: [voltage]\"");
    }
    if (fault.kind().place() == FaultKind.Place.SENSOR) {
      String point = fault.target().substring(Trips.BMS.length());
      return place.all(InstrumentProfile.Kind.BMS).stream()
              .anyMatch(bms -> bms.profile().point(point).isPresent())
          ? Optional.empty()
          : Optional.of("the profile of its BMS has no point " + Spelling.quote(point));
    }
    return Optional.empty();
  }
}
