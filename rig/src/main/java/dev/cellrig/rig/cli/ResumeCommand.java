package dev.cellrig.rig.cli;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.control.Desk;
import dev.cellrig.rig.guardian.Guardian;
import dev.cellrig.rig.resume.Resumption;
import dev.cellrig.rig.run.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "resume",
    description = {
      "Continues a run that was killed, stopped or cut off from its instruments.",
      "It goes on from the same step and pass, after checking the device and that the input files are unchanged. The time between is a gap in the record, so a live run that was resumed cannot pass."
    })
final class ResumeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path path = Path.of("");

  @Option(
      names = "--bench",
      paramLabel = "BENCH",
      description =
          "The same device and instruments at other addresses. Default: the run's own bench file.")
  private @Nullable String bench;

  @Option(names = "--attended", description = RunCommand.ATTENDED)
  private boolean attended;

  @Override
  public Integer call() throws IOException {
    RunFolder folder = new RunFolder(path);
    RunResult result;
    try (Terminal terminal = new Terminal(spec.commandLine().getErr());
        Desk desk = new Desk(terminal, attended)) {
      Run run = new Resumption(folder, Optional.ofNullable(bench), desk, Guardian::start);
      desk.open(folder, run);
      Signals.onSignal(run::abort, folder.manifest().mode() != Manifest.Mode.VIRTUAL);
      result = run.recordIn(folder);
    }
    return Summary.conclude(spec.commandLine(), result, folder);
  }
}
