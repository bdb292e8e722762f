package dev.cellrig.rig.cli;

import dev.cellrig.reports.log.LogFacts;
import dev.cellrig.reports.log.LogOptions;
import dev.cellrig.scenarios.input.Spelling;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that settle how a log is read, shared by every command that reads one. */
final class LogFlags {
  @Option(
      names = "--column",
      paramLabel = "SIGNAL=NAME",
      description = "Names the column of a signal, as in --column voltage=U_cell. May be repeated.")
  private List<String> columns = new ArrayList<>();

  LogOptions options() {
    return new LogOptions(columns);
  }

  /** Prints what was assumed about a log, and what looks wrong in it. */
  static void print(Path log, LogFacts facts, PrintWriter err) {
    facts.notes().forEach(note -> err.println(Spelling.oneLine(log + ": note: " + note)));
    facts
        .warnings()
        .forEach(warning -> err.println(Spelling.oneLine(log + ": warning: " + warning)));
  }
}
