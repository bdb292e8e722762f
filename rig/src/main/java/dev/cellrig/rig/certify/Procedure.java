package dev.cellrig.rig.certify;

import dev.cellrig.reports.conformity.Setup;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.Manifests;
import dev.cellrig.scenarios.faults.Fault;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.Step;
import java.util.List;

/** A test that requirements ask for, planned for the virtual bench. */
record Procedure(Plan plan, Manifest manifest, Setup setup) {

  static Procedure of(Plan plan) {
    Manifest manifest = Manifests.of(plan, Manifest.Mode.VIRTUAL, 0, false, List.of());
    return new Procedure(
        plan, manifest, Setup.of(manifest, plan.inputs(), plan.faults().stream().map(Fault::name)));
  }

  /** What it asks the operator. */
  List<String> questions() {
    return plan.scenario()
        .steps()
        .actions()
        .map(Step.Action::drive)
        .filter(Drive.Ask.class::isInstance)
        .map(drive -> ((Drive.Ask) drive).question())
        .distinct()
        .toList();
  }
}
