package dev.cellrig.rig.cli;

import dev.cellrig.reports.log.Conversion;
import dev.cellrig.reports.log.LogFacts;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description =
        "Converts a cycler's export, or any table of time, voltage and current, to Battery Data Format.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cellrig import channel-11.xlsx --out cell.bdf.csv",
      "  cellrig import log.csv --column voltage=U1 --positive discharge --out cell.bdf.csv"
    })
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The log, or a run's folder.")
  private Path log = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write. Default: runs/NAME.bdf.csv.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replaces that file if it exists.")
  private boolean force;

  @Mixin private LogFlags flags = new LogFlags();

  @Override
  public Integer call() throws IOException {
    Path target =
        out != null
            ? out
            : Path.of("runs", Source.file(log).id().replaceFirst("-bdf$", "") + ".bdf.csv");
    // An interrupt ends the reading, and the conversion then removes its unfinished file.
    Thread reader = Thread.currentThread();
    Signals.onSignal(reason -> reader.interrupt(), false);
    LogFacts facts;
    try {
      facts = Conversion.write(log, flags.options(), target, force);
    } catch (IOException | BadInputException e) {
      if (!Thread.interrupted()) {
        throw e;
      }
      spec.commandLine().getErr().println("ABORTED: stopped by a signal; nothing was written");
      return Verdict.ABORTED.exitCode();
    }
    LogFlags.print(log, facts, spec.commandLine().getErr());
    spec.commandLine()
        .getOut()
        .println(
            Spelling.oneLine(
                "Wrote %s: %s rows from %s, in s, V and A, with positive current charging"
                    .formatted(target, facts.rows(), facts.format())));
    return 0;
  }
}
