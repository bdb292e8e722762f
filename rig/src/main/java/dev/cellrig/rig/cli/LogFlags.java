package dev.cellrig.rig.cli;

import dev.cellrig.reports.log.LogFacts;
import dev.cellrig.reports.log.LogOptions;
import dev.cellrig.scenarios.input.Spelling;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a log is read, shared by every command that reads one. */
final class LogFlags {
  @Option(
      names = "--column",
      paramLabel = "SIGNAL=NAME",
      description =
          "Names or numbers the column of a signal, as in --column voltage=U_cell. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "SIGNAL=UNIT",
      description = "Gives a column's unit, as in --unit current=mA. May be repeated.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--positive",
      paramLabel = "charge|discharge",
      description = "What a positive current does in the log. Default: charge.")
  private @Nullable String positive;

  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy|ymd",
      description = "The order of day, month and year.")
  private @Nullable String dates;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The time zone of dates that name none, as in Europe/Berlin. Default: UTC.")
  private @Nullable String zone;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark. The other then parts thousands.")
  private @Nullable String decimal;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet that holds the log.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a text that is not Unicode. Default: windows-1252.")
  private @Nullable String encoding;

  LogOptions options() {
    LogOptions options = LogOptions.NONE;
    for (String column : columns) {
      options = options.with("column", column);
    }
    for (String unit : units) {
      options = options.with("unit", unit);
    }
    options = with(options, "positive", positive);
    options = with(options, "dates", dates);
    options = with(options, "zone", zone);
    options = with(options, "decimal", decimal);
    options = with(options, "sheet", sheet);
    return with(options, "encoding", encoding);
  }

  private static LogOptions with(LogOptions options, String key, @Nullable String value) {
    return value == null ? options : options.with(key, value);
  }

  /** Prints what was assumed about a log, and what looks wrong in it. */
  static void print(Path log, LogFacts facts, PrintWriter err) {
    facts.notes().forEach(note -> err.println(Spelling.oneLine(log + ": note: " + note)));
    facts
        .warnings()
        .forEach(warning -> err.println(Spelling.oneLine(log + ": warning: " + warning)));
  }
}
