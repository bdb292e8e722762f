package dev.cellrig.reports.html;

import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.ListedCheck;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.Comparator;
import java.util.List;

/** A check's figures as texts. */
record CheckRow(ListedCheck entry) {

  /** The worst first, so that cutting the list short never hides a failure behind passes. */
  static List<CheckRow> worstFirst(RunResult run) {
    return ListedCheck.of(run).stream()
        .map(CheckRow::new)
        .sorted(Comparator.comparing(CheckRow::verdict).reversed())
        .toList();
  }

  /** Its place in the scenario from 1, by which the plots mark it. */
  int number() {
    return entry.number();
  }

  CheckResult result() {
    return entry.result();
  }

  /** Whether it measures how long something took to come. */
  boolean isResponse() {
    return result().isResponse();
  }

  /** Of a response that came; else nothing. */
  String resolution() {
    return Double.isFinite(result().resolutionSeconds())
        ? Figures.response(result().resolutionSeconds())
        : "";
  }

  Check check() {
    return result().check();
  }

  Verdict verdict() {
    return result().verdict();
  }

  boolean passed() {
    return verdict() == Verdict.PASS;
  }

  /** Whether the figures say why it did not pass; if not, only its message does. */
  boolean missedLimit() {
    return verdict() == Verdict.FAIL && Double.isFinite(result().value()) && result().margin() < 0;
  }

  /** Which samples it saw, or nothing if it saw all. */
  String window() {
    String during =
        check().during().isEmpty() ? "" : "during " + String.join(", ", check().during());
    return check().scope() == null ? during : (during + " in " + check().scope()).strip();
  }

  String measured() {
    if (isResponse()) {
      return verdict() == Verdict.FAIL && Double.isNaN(result().value())
          ? "never came"
          : Figures.response(result().value());
    }
    return Figures.of(result().value(), result().dimension(), digits());
  }

  String required() {
    if (isResponse()) {
      return Double.isFinite(result().limit())
          ? "≤ " + Figures.response(result().limit())
          : "at any time";
    }
    if (!Double.isFinite(result().limit())) {
      return Figures.NONE;
    }
    return result().relation().replace("<=", "≤").replace(">=", "≥")
        + " "
        + Figures.of(result().limit(), result().dimension(), digits());
  }

  String margin() {
    return (result().margin() > 0 ? "+" : "") + difference(result().margin());
  }

  String missedBy() {
    return difference(-result().margin());
  }

  private String difference(double value) {
    if (isResponse()) {
      return Figures.response(value);
    }
    boolean temperature = result().dimension().matches(Dimension.TEMPERATURE);
    return Figures.of(value, temperature ? Dimension.TEMPERATURE_DIFFERENCE : result().dimension());
  }

  private int digits() {
    return Double.isFinite(result().value()) && Double.isFinite(result().limit())
        ? Display.digitsToTell(result().value(), result().limit())
        : 4;
  }
}
