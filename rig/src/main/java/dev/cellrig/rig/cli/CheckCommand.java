package dev.cellrig.rig.cli;

import dev.cellrig.reports.results.RehearsalPage;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = {
      "Validates a scenario and rehearses it on the device's model.",
      "Prints the duration, the charge, the peaks and any limit that it would hit. It touches no instrument, writes no file but that of --plot, takes each prompt as answered with yes, and exits as the rehearsal would."
    },
    footerHeading = "%nExample:%n",
    footer = "  cellrig check my-test.yaml --device my-cell.yaml")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PlanOptions what;

  @Option(
      names = "--plot",
      arity = "0..1",
      paramLabel = "FILE.html",
      parameterConsumer = PageName.class,
      description = "Also writes the rehearsal as a page with plots. Default: NAME-rehearsal.html.")
  private @Nullable String plot;

  /** Takes the next argument only if it names a page, so that the scenario may follow the flag. */
  static final class PageName implements CommandLine.IParameterConsumer {
    @Override
    public void consumeParameters(
        Stack<String> args, CommandLine.Model.ArgSpec option, CommandSpec command) {
      option.setValue(!args.isEmpty() && args.peek().matches("(?i).*\\.html?") ? args.pop() : "");
    }
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter stderr = spec.commandLine().getErr();
    Plan plan = what.plan(Optional.empty(), true, false, stderr);
    Optional<Path> page =
        Optional.ofNullable(plot)
            .map(
                name ->
                    FolderOption.page(
                        Path.of(name.isEmpty() ? plan.id() + "-rehearsal.html" : name)));
    RunResult result;
    try (Terminal terminal = new Terminal(stderr)) {
      VirtualRun run = VirtualRun.rehearsal(plan, terminal::show);
      Signals.onSignal(run::abort, false);
      result = page.isEmpty() ? run.rehearse() : run.rehearse(RehearsalPage::new).write(page.get());
    }
    Summary summary = new Summary(spec.commandLine().getOut());
    page.ifPresent(file -> summary.line("Plots", file.toString()));
    summary.print(result, Optional.empty());
    return result.exitCode();
  }
}
