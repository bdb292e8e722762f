package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.network.Network;
import dev.cellrig.rig.strategy.Strategies;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.Step;

/** Refuses steps that a bench's circuit cannot carry out. */
final class PlanSwitching {
  private PlanSwitching() {}

  static void verify(Step steps, Network network, Problems problems) {
    steps
        .actions()
        .forEach(
            action -> {
              Drive drive = action.drive();
              if (drive instanceof Drive.Switch order) {
                order
                    .devices()
                    .forEach(
                        id ->
                            network
                                .refusal(network.ids().indexOf(id), order.routing().route())
                                .ifPresent(why -> problems.add(action.at(), why)));
              } else if (drive instanceof Drive.Steer steer) {
                var unused = problems.attempt(() -> Strategies.configure(steer, network));
              } else if (network.converter().isPresent() && drive.isElectrical()) {
                Ratings bus = network.whole("").ratings();
                if (Draw.of(action, bus.maxVolts(), bus).chargeAmps() > 0
                    || !Double.isNaN(drive.heldVolts())) {
                  problems.add(
                      action.at(),
                      "the converter holds the bus and works one way, so a step can only load it; charge devices on the charging bus");
                }
              }
            });
  }
}
