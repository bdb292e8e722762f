package dev.cellrig.rig.cli;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.VirtualRun;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = {
      "Runs a scenario, and leaves its record, verdict and report in a folder.",
      "The virtual device differs a little from its model, and the virtual instruments add noise, so that checks can fail."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cellrig run hppc",
      "  cellrig run hppc --device lfp-cell --set variant=ev",
      "  cellrig run pulses.yaml --device cell.yaml --actual worn-cell.yaml"
    })
final class RunCommand implements Callable<Integer> {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

  @Spec private CommandSpec spec;
  @Mixin private PlanOptions what;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run's folder, which must be new or empty. Default: a new one under runs/.")
  private @Nullable Path out;

  @Option(names = "--virtual", description = "Runs on the virtual bench, as is the default.")
  boolean virtual;

  @Option(
      names = "--actual",
      paramLabel = "DEVICE",
      description =
          "Holds this device on the virtual bench, while the model and the limits stay those of --device.")
  private @Nullable String actual;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Chooses the spread and the noise. The same seed gives the same samples. Default: 1.")
  private long seed = 1;

  @Option(names = "--exact", description = "No spread, noise, quantisation or lag.")
  private boolean exact;

  @Override
  public Integer call() throws IOException {
    PrintWriter stdout = spec.commandLine().getOut();
    PrintWriter stderr = spec.commandLine().getErr();
    Plan plan = what.plan(Optional.ofNullable(actual), stderr);
    RunResult result;
    RunFolder folder;
    try (Terminal terminal = new Terminal(stderr)) {
      VirtualRun run = new VirtualRun(plan, seed, exact, terminal);
      Signals.onSignal(run::abort);
      folder = claim(plan);
      result = run.recordIn(folder);
    }
    new Summary(stdout).print(result, Optional.of(folder));
    return result.exitCode();
  }

  private RunFolder claim(Plan plan) {
    Path wanted =
        out != null
            ? out
            : Path.of(
                "runs", LocalDateTime.now(ZoneId.systemDefault()).format(STAMP) + "-" + plan.id());
    Position at = Position.of(wanted.toString());
    try {
      Optional<RunFolder> folder = RunFolder.claim(wanted);
      for (int n = 2; folder.isEmpty() && out == null; n++) {
        folder = RunFolder.claim(Path.of(wanted + "-" + n));
      }
      return folder.orElseThrow(
          () ->
              new BadInputException(
                  at,
                  "this folder is not empty, and a run never overwrites one; give --out a new folder"));
    } catch (IOException e) {
      throw new BadInputException(
          at,
          "cannot make the run's folder: " + FileFailure.cause(e) + "; choose another with --out");
    }
  }
}
