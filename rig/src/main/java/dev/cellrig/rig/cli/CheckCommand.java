package dev.cellrig.rig.cli;

import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.engine.Status;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = {
      "Validates a scenario and rehearses it on the device's model.",
      "Prints the duration, the charge, the peaks and any limit that it would hit. It touches no instrument, writes no file, takes each prompt as answered with yes, and exits as the rehearsal would."
    },
    footerHeading = "%nExample:%n",
    footer = "  cellrig check my-test.yaml --device my-cell.yaml")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PlanOptions what;

  @Override
  public Integer call() throws IOException {
    PrintWriter stderr = spec.commandLine().getErr();
    Plan plan = what.plan(Optional.empty(), true, false, stderr);
    RunResult result;
    try (Terminal terminal = new Terminal(stderr)) {
      Operator agreeing =
          new Operator() {
            @Override
            public CompletableFuture<Optional<Boolean>> ask(String question) {
              return CompletableFuture.completedFuture(Optional.of(true));
            }

            @Override
            public void show(Status status) {
              terminal.show(status);
            }
          };
      VirtualRun run = new VirtualRun(plan, 0, true, agreeing);
      Signals.onSignal(run::abort, false);
      result = run.rehearse();
    }
    new Summary(spec.commandLine().getOut()).print(result, Optional.empty());
    return result.exitCode();
  }
}
