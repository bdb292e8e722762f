package dev.cellrig.rig.cli;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.results.Results;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Totals;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;

/** Prints a judged run. The verdict is on the last line. */
final class Summary {
  private final PrintWriter out;

  Summary(PrintWriter out) {
    this.out = out;
  }

  /** Without a folder, the run was a rehearsal. */
  void print(RunResult result, Optional<RunFolder> folder) {
    Manifest manifest = result.manifest();
    Totals totals = result.totals();
    line("Scenario", manifest.scenario());
    line(
        "Device",
        manifest.device().name()
            + (manifest.actual() == null ? "" : " (the bench held " + manifest.actual() + ")"));
    line("Bench", folder.isEmpty() ? "none: a rehearsal on the model" : bench(manifest));
    line("Duration", Display.duration(totals.seconds()) + ", " + totals.samples() + " samples");
    line("Charge", moved(totals.chargedCoulombs(), totals.dischargedCoulombs(), Dimension.CHARGE));
    line("Energy", moved(totals.chargedJoules(), totals.dischargedJoules(), Dimension.ENERGY));
    line("Voltage", span(totals.volts(), Dimension.VOLTAGE));
    line("Current", span(totals.amps(), Dimension.CURRENT));
    if (folder.isEmpty()) {
      line("Power", span(totals.watts(), Dimension.POWER));
    }
    line("Temperature", span(totals.celsius(), Dimension.TEMPERATURE));
    line("SOC", span(totals.soc(), Dimension.FRACTION));
    out.println();
    line(result.runVerdict().name(), "The run: " + result.runMessage());
    for (CheckResult check : result.checks()) {
      line(check.verdict().name(), check.check().name() + ": " + check.message());
    }
    out.println();
    folder.ifPresent(f -> line("Report", f.path().resolve(Results.REPORT).toString()));
    line(
        "Verdict",
        result.verdict().name()
            + (folder.isEmpty()
                ? " in rehearsal"
                : manifest.mode() == Manifest.Mode.LIVE
                    ? ""
                    : " on a " + mode(manifest) + " bench"));
    if (!result.ending().confirmedOff()) {
      out.println("\n*** THE BENCH COULD NOT BE CONFIRMED OFF. Switch it off by hand now. ***");
    }
  }

  private static String mode(Manifest manifest) {
    return manifest.mode().name().toLowerCase(Locale.ROOT);
  }

  private static String bench(Manifest manifest) {
    return mode(manifest) + (manifest.exact() ? ", exact" : ", seed " + manifest.seed());
  }

  private static String moved(double in, double out, Dimension dimension) {
    return Display.of(out, dimension) + " out, " + Display.of(in, dimension) + " in";
  }

  private static String span(Totals.Span span, Dimension dimension) {
    return Display.of(span.min(), dimension) + " to " + Display.of(span.max(), dimension);
  }

  private void line(String label, String text) {
    out.printf("%-13s %s%n", label, Spelling.oneLine(text));
  }
}
