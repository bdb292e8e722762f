package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.Step;
import java.util.List;
import java.util.function.Predicate;

/** Refuses parallel branches that would fight over the device or the chamber. Loads just add up. */
final class Branches {
  private Branches() {}

  static void verify(List<Step> branches, Problems problems) {
    List<Step> electrical = having(branches, Drive::isElectrical);
    List<Step> climate = having(branches, drive -> drive instanceof Drive.Climate);
    for (Step branch : branches) {
      boolean besideLoad =
          electrical.size() > 1 || (electrical.size() == 1 && electrical.get(0) != branch);
      for (Step.Action action : branch.actions().toList()) {
        if (action.drive() instanceof Drive.Ask) {
          problems.add(
              action.at(),
              "a prompt waits with the output off, so it cannot be in a parallel block; move it out");
        } else if (besideLoad && holdsVoltage(action.drive())) {
          problems.add(
              action.at(),
              "a step that holds a voltage cannot run beside another load; put them one after the other");
        } else if (action.drive() instanceof Drive.Climate && climate.get(0) != branch) {
          problems.add(
              action.at(),
              "another branch of this parallel block sets the chamber; keep it in one");
        }
      }
    }
  }

  private static List<Step> having(List<Step> branches, Predicate<Drive> test) {
    return branches.stream()
        .filter(b -> b.actions().map(Step.Action::drive).anyMatch(test))
        .toList();
  }

  private static boolean holdsVoltage(Drive drive) {
    return !Double.isNaN(drive.heldVolts());
  }
}
