package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.network.Network;
import dev.cellrig.fixtures.network.Part;
import dev.cellrig.scenarios.faults.Fault;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.signals.Trips;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Refuses faults that the bench cannot produce, since none is ever skipped. */
final class PlanFaults {
  private final Network network;
  private final Optional<FaultMeans> instruments;
  private final Problems problems;

  /**
   * For a bench with one device, the network is that device alone. A virtual run has no
   * instruments.
   */
  PlanFaults(Network network, Optional<FaultMeans> instruments, Problems problems) {
    this.network = network;
    this.instruments = instruments;
    this.problems = problems;
  }

  /** Every fault in some steps. */
  static Stream<Fault> in(Step steps) {
    return steps
        .actions()
        .flatMap(
            action ->
                action.drive() instanceof Drive.Inject inject
                    ? Stream.of(inject.fault())
                    : Stream.of());
  }

  void verify(Scenario scenario) {
    boolean endsInTrip =
        scenario.checks().stream()
            .anyMatch(
                check ->
                    check.timed() != null
                        && check.timed().kind() == Check.Kind.TRIP
                        && Trips.endsTheRun(check.expect()));
    boolean mayHaveTripped = false;
    for (Step.Action action : scenario.steps().actions().toList()) {
      if (action.drive() instanceof Drive.Inject inject && !inject.fault().isInTheRigsSensor()) {
        refusal(action, inject.fault())
            .ifPresent(
                why ->
                    problems.add(
                        action.at(),
                        "this bench cannot produce " + inject.fault().kind().label() + ": " + why));
      }
      if (action.drive() instanceof Drive.Ask && endsInTrip && mayHaveTripped) {
        problems.add(
            action.at(),
            "a check expects a trip that ends the run, so this might never be asked; ask it in a scenario of its own, or give the scenario \"abuse\" limits");
      }
      mayHaveTripped |= action.drive().isElectrical() || action.drive() instanceof Drive.Inject;
    }
  }

  private Optional<String> refusal(Step.Action action, Fault fault) {
    if (instruments.isEmpty()) {
      return onVirtual(fault);
    }
    FaultMeans means = instruments.get();
    if (fault.sizes().containsKey("resistance")
        && !means.needsSimulator(fault)
        && means.wired(fault).orElseThrow().ohms().isEmpty()) {
      problems.note(
          action.at(),
          "the bench does not say what resistance its relay closes, so this one is taken on trust; add \"resistance\" to its \"faults\"");
    }
    return means.refusal(fault, () -> onVirtual(fault));
  }

  private Optional<String> onVirtual(Fault fault) {
    List<Part> targets =
        network.parts().stream()
            .filter(part -> fault.target().isEmpty() || part.id().equals(fault.target()))
            .toList();
    String why =
        switch (fault.kind()) {
          case DROPPED_FRAMES, DELAYED_FRAMES, CORRUPT_FRAMES ->
              "a virtual bench has no links; run it on \"cellrig sim\"";
          case LOST_COOLING ->
              targets.stream().anyMatch(part -> part.held().thermal().wattsPerKelvin() == 0)
                  ? "the device's model has no cooling to lose; add \"thermal\" to it"
                  : "";
          case CHARGER_OVERCURRENT ->
              network.converter().isPresent() && network.charger().isEmpty()
                  ? "nothing in it charges"
                  : "";
          case WELDED_RELAY, STUCK_RELAY ->
              fault.relay().equals(Fault.CONTACTOR)
                  ? (network.bms().isEmpty() ? "it has no BMS; add \"bms\" to its circuit" : "")
                  : network
                      .refusal(
                          network.parts().indexOf(targets.get(0)),
                          fault.relay().equals("bus")
                              ? Route.ISOLATED
                              : fault.relay().equals("bypass") ? Route.BYPASSED : Route.CHARGING)
                      .orElse("");
          default -> "";
        };
    return Optional.of(why).filter(text -> !text.isEmpty());
  }
}
