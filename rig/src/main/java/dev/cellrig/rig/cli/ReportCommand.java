package dev.cellrig.rig.cli;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.results.Results;
import dev.cellrig.reports.verdict.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = {
      "Judges a run's record again, and writes its results anew.",
      "It needs nothing but the run's folder, changes no part of the record, and exits with the run's verdict."
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path path = Path.of("");

  @Override
  public Integer call() throws IOException {
    RunFolder folder = new RunFolder(path);
    RunResult result = Results.again(folder);
    return Summary.conclude(spec.commandLine(), result, folder);
  }
}
