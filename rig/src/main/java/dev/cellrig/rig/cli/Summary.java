package dev.cellrig.rig.cli;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.record.Timing;
import dev.cellrig.reports.results.Results;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.ListedCheck;
import dev.cellrig.reports.verdict.Names;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Totals;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import picocli.CommandLine;

/** Prints a judged run. The verdict is on the last line. */
final class Summary {
  // More would push the rest off a terminal.
  private static final int MOST_PASSES = 40;

  private final PrintWriter out;

  Summary(PrintWriter out) {
    this.out = out;
  }

  /** Prints a recorded run, and gives its exit code. */
  static int conclude(CommandLine line, RunResult result, RunFolder folder) {
    new Summary(line.getOut()).print(result, Optional.of(folder));
    if (result.ending().mayBeOn()) {
      warnNotOff(
          line.getErr(),
          result
              .bench()
              .switchedOff()
              .map(off -> off.state().doubts())
              .orElse("the record does not show it being switched off"));
    }
    return result.exitCode();
  }

  static void note(PrintWriter err, Position at, String message) {
    err.println(Spelling.oneLine(at + ": note: " + message));
  }

  static void warnNotOff(PrintWriter err, String why) {
    String rule = "*".repeat(79);
    err.printf(
        "%n%s%nTHE BENCH COULD NOT BE CONFIRMED OFF. Current may be flowing: switch it off by hand now.%n%s%n%s%n",
        rule, Spelling.oneLine(why), rule);
  }

  /** Without a folder, the run was a rehearsal. */
  void print(RunResult result, Optional<RunFolder> folder) {
    Manifest manifest = result.manifest();
    Totals totals = result.totals();
    boolean replay = manifest.mode() == Manifest.Mode.REPLAY;
    line(replay ? "Log" : "Scenario", manifest.scenario());
    boolean circuit = !result.devices().isEmpty();
    line(
        circuit ? "Circuit" : "Device",
        manifest.device().name()
            + (manifest.actual() == null ? "" : " (the bench held " + manifest.actual() + ")"));
    if (replay) {
      line("Assumed", manifest.description());
    } else {
      line("Bench", folder.isEmpty() ? "none: a rehearsal on the model" : bench(result));
    }
    if (!manifest.abused().isEmpty()) {
      line(
          "ABUSE",
          "the scenario's abuse limits stand in for the safety limits of "
              + Names.some(manifest.abused()));
    }
    line("Duration", Display.duration(totals.seconds()) + ", " + totals.samples() + " samples");
    result.bench().timing().ifPresent(timing -> line("Timing", timing(timing)));
    line("Charge", moved(totals.chargedCoulombs(), totals.dischargedCoulombs(), Dimension.CHARGE));
    line("Energy", moved(totals.chargedJoules(), totals.dischargedJoules(), Dimension.ENERGY));
    line(circuit ? "Bus voltage" : "Voltage", span(totals.volts(), Dimension.VOLTAGE));
    line(circuit ? "Bus current" : "Current", span(totals.amps(), Dimension.CURRENT));
    if (folder.isEmpty()) {
      line("Power", span(totals.watts(), Dimension.POWER));
    }
    if (manifest.roster().channels().stream()
        .anyMatch(channel -> channel.name().startsWith(Channel.TRUE))) {
      line(
          "",
          "the ranges include what faulted sensors read; the data files have the true values too");
    }
    CircuitLines lines = new CircuitLines(result, this::line);
    if (circuit) {
      lines.devices();
    } else {
      line("Temperature", span(totals.celsius(), Dimension.TEMPERATURE));
      line("SOC", span(totals.soc(), Dimension.FRACTION));
    }
    lines.incidents();
    out.println();
    line(result.runVerdict().name(), (replay ? "The replay: " : "The run: ") + result.runMessage());
    checks(result);
    result.cautions().forEach(caution -> line("Caution", caution));
    out.println();
    folder.ifPresent(f -> line("Report", f.path().resolve(Results.REPORT).toString()));
    line(
        "Verdict",
        result.verdict().name()
            + (folder.isEmpty() ? " in rehearsal" : where(manifest))
            + (result.ending().mayBeOn() ? ": THE BENCH COULD NOT BE CONFIRMED OFF" : ""));
  }

  private void checks(RunResult result) {
    List<ListedCheck> listed =
        ListedCheck.of(result).stream().filter(entry -> !entry.folded()).toList();
    Predicate<ListedCheck> passed = entry -> entry.result().verdict() == Verdict.PASS;
    boolean fold = listed.stream().filter(passed).count() > MOST_PASSES;
    for (ListedCheck entry : listed) {
      if (!fold || !passed.test(entry)) {
        CheckResult check = entry.result();
        line(check.verdict().name(), check.check().name() + ": " + check.message());
        entry.remark().ifPresent(remark -> line("", remark));
      }
    }
    if (fold) {
      line(
          Verdict.PASS.name(),
          result.checks().stream().filter(check -> check.verdict() == Verdict.PASS).count()
              + " checks held");
    }
  }

  private static String where(Manifest manifest) {
    return switch (manifest.mode()) {
      case LIVE -> "";
      case REPLAY -> " in replay";
      case VIRTUAL, SIMULATED -> " on a " + mode(manifest) + " bench";
    };
  }

  private static String mode(Manifest manifest) {
    return manifest.mode().name().toLowerCase(Locale.ROOT);
  }

  private static String bench(RunResult result) {
    Manifest manifest = result.manifest();
    if (manifest.mode() != Manifest.Mode.VIRTUAL) {
      return mode(manifest) + result.bench().ready().map(ready -> ", " + ready.bench()).orElse("");
    }
    return mode(manifest) + (manifest.exact() ? ", exact" : ", seed " + manifest.seed());
  }

  private static String timing(Timing timing) {
    return "%s ticks, %s missed, 99 %% at most %s ms late"
        .formatted(
            timing.ticks(),
            timing.missedTicks(),
            Display.number(1000 * timing.latenessP99Seconds(), 2));
  }

  static String moved(double in, double out, Dimension dimension) {
    return Display.of(out, dimension) + " out, " + Display.of(in, dimension) + " in";
  }

  static String span(Totals.Span span, Dimension dimension) {
    return Double.isNaN(span.min())
        ? "not measured"
        : Display.of(span.min(), dimension) + " to " + Display.of(span.max(), dimension);
  }

  void line(String label, String text) {
    out.printf("%-13s %s%n", label, Spelling.oneLine(text));
  }
}
