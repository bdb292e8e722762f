package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Instrument;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Disturbance;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.sim.FaultChannel;
import dev.cellrig.rig.plan.FaultMeans;
import dev.cellrig.scenarios.faults.Fault;
import dev.cellrig.scenarios.faults.FaultKind;
import dev.cellrig.scenarios.steps.Micros;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Produces the faults that the engine has ordered, by the means that {@link FaultMeans} has found.
 */
final class LiveFaults implements AutoCloseable {
  private final Bench file;
  private final LiveBench bench;
  private final FaultMeans means;
  private final FaultChannel channel = new FaultChannel();
  private List<Fault> inForce = List.of();

  LiveFaults(Bench file, LiveBench bench) {
    this.file = file;
    this.bench = bench;
    this.means = new FaultMeans(file);
  }

  /** Reaches the simulator, if any of a run's faults will need it. */
  void prepare(List<Fault> planned) throws RigFailure {
    if (planned.stream().noneMatch(means::needsSimulator)) {
      return;
    }
    Address address = file.fittings().faultChannel().orElseThrow();
    try {
      channel.open(address, file.stations());
    } catch (IOException e) {
      throw new RigFailure(
          "the faults cannot be injected through "
              + address.line()
              + ": "
              + Failures.describe(e)
              + ". Use the bench file that the running \"cellrig sim\" wrote");
    }
  }

  /** Takes the faults that are to be in force, and gives the command that this needs, if any. */
  Optional<Commands.Command> order(List<Fault> next) {
    if (next.equals(inForce)) {
      return Optional.empty();
    }
    List<Fault> before = inForce;
    inForce = next;
    for (Station station : file.stations()) {
      if (!onLink(station, before).equals(onLink(station, next))) {
        bench
            .instrument(station)
            .disturb(onLink(station, next).stream().map(LiveFaults::disturbance).toList());
      }
    }
    return Optional.of(
        () -> {
          List<CompletableFuture<Optional<String>>> commands = new ArrayList<>();
          for (Station station : file.stations()) {
            if (station.kind() == InstrumentProfile.Kind.RELAY
                && isClosed(station, before) != isClosed(station, next)) {
              Instrument relay = bench.instrument(station);
              commands.add(
                  Commands.outcome(
                      station, isClosed(station, next) ? relay.switchOn() : relay.pause()));
            }
          }
          List<Fault> simulated = next.stream().filter(means::needsSimulator).toList();
          if (!simulated.equals(before.stream().filter(means::needsSimulator).toList())) {
            commands.add(
                Commands.outcome("the simulator did not take the fault", channel.send(simulated)));
          }
          return Commands.all(commands);
        });
  }

  /** Two channels of one unit share its frames. */
  private List<Fault> onLink(Station station, List<Fault> faults) {
    return faults.stream()
        .filter(
            fault ->
                fault.kind().place() == FaultKind.Place.LINK
                    && file.stations().stream()
                        .anyMatch(
                            named ->
                                named.name().equals(fault.target())
                                    && named.address().equals(station.address())))
        .toList();
  }

  private static Disturbance disturbance(Fault fault) {
    return switch (fault.kind()) {
      case DROPPED_FRAMES -> new Disturbance(Disturbance.Kind.DROP, fault.size("share"), 0);
      case CORRUPT_FRAMES -> new Disturbance(Disturbance.Kind.CORRUPT, fault.size("share"), 0);
      default ->
          new Disturbance(Disturbance.Kind.DELAY, fault.size("share"), Micros.of(fault.size("by")));
    };
  }

  /** Whether an instrument is a relay that should be closed now. */
  boolean isClosed(Station station) {
    return station.kind() == InstrumentProfile.Kind.RELAY && isClosed(station, inForce);
  }

  private boolean isClosed(Station relay, List<Fault> faults) {
    return madeBy(relay, faults).isPresent() == (relay.role() == Station.Role.FAULT);
  }

  private Optional<Fault> madeBy(Station station, List<Fault> faults) {
    return faults.stream()
        .filter(
            fault ->
                means.wired(fault).filter(wired -> wired.station().equals(station)).isPresent())
        .findFirst();
  }

  /** Whether a fault's command may switch it. */
  boolean switches(Station station) {
    return file.fittings().faults().stream().anyMatch(wired -> wired.station().equals(station));
  }

  /**
   * What a supply is to be asked for in place of a demand: while it charges and is to run away, the
   * fault's current, at any voltage within the limits.
   */
  Demand distort(Optional<Station> supply, Demand demand, double mostVolts) {
    return supply
        .filter(station -> Demand.charges(demand))
        .flatMap(station -> madeBy(station, inForce))
        .<Demand>map(
            fault ->
                new Demand.Flow(fault.size("current"), 0, 0, Double.NEGATIVE_INFINITY, mostVolts))
        .orElse(demand);
  }

  boolean has(FaultKind kind) {
    return inForce.stream().anyMatch(fault -> fault.kind() == kind);
  }

  /** Whether a fault is meant to take the terminals' current off its command. */
  boolean divertsCurrent() {
    return has(FaultKind.OPEN_CIRCUIT)
        || has(FaultKind.EXTERNAL_SHORT)
        || (has(FaultKind.CHARGER_OVERCURRENT) && file.fittings().charger().isEmpty());
  }

  /** Ends the simulator's faults. Those of relays and links end with switching off. */
  @Override
  public void close() {
    channel.close();
  }
}
