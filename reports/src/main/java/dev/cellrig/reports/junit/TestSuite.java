package dev.cellrig.reports.junit;

import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.history.Standing;
import dev.cellrig.reports.history.Trend;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One run as JUnit has it.
 *
 * @param started in ISO 8601; empty if it was not run
 */
record TestSuite(
    String name, String started, double seconds, Map<String, String> properties, List<Case> cases) {

  static TestSuite of(RunResult result) {
    Manifest manifest = result.manifest();
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("mode", manifest.mode().name().toLowerCase(Locale.ROOT));
    properties.put("device", manifest.device().name());
    Optional.ofNullable(manifest.actual()).ifPresent(actual -> properties.put("actual", actual));
    if (!manifest.abused().isEmpty()) {
      properties.put("abused", String.join(", ", manifest.abused()));
    }
    properties.put("seed", Long.toString(manifest.seed()));
    properties.put("version", manifest.version());
    return new TestSuite(
        manifest.scenario() + " on " + manifest.device().name(),
        manifest.started(),
        result.ending().wallSeconds(),
        properties,
        Case.of(result));
  }

  /**
   * The last attempt's cases, and one for its figures. A drift is told there, but fails nothing.
   */
  static TestSuite of(Standing standing) {
    Map<String, String> properties =
        new TreeMap<>(Map.of("attempts", Integer.toString(standing.attempts().size())));
    standing.last().ifPresent(card -> properties.put("mode", card.mode()));
    if (standing.last().isEmpty()) {
      return new TestSuite(
          standing.entry(),
          "",
          0,
          properties,
          List.of(
              new Case(
                  "The run itself",
                  standing.runVerdict(),
                  standing.message(),
                  standing.title(),
                  0)));
    }
    RunCard card = standing.last().get();
    boolean on = card.exitCode() == RunResult.NOT_CONFIRMED_OFF;
    List<Case> cases = new ArrayList<>();
    cases.add(
        new Case(
            card.run().name(),
            on ? Verdict.ERROR : card.run().verdict(),
            (on ? "The bench was NOT confirmed off. " : "") + card.run().message(),
            standing.title(),
            card.wallSeconds()));
    card.checks()
        .forEach(
            check ->
                cases.add(
                    new Case(check.name(), check.verdict(), check.message(), standing.title(), 0)));
    if (standing.trends().stream()
        .anyMatch(
            trend -> !Double.isNaN(trend.baseline()) || trend.state() != Trend.State.STEADY)) {
      cases.add(
          new Case(
              "Figures against the history",
              standing.in(Trend.State.REGRESSED).stream()
                  .map(Standing::verdictOf)
                  .reduce(Verdict.PASS, Verdict::worst),
              standing.in(Trend.State.REGRESSED).isEmpty()
                  ? "no figure is outside its tolerance"
                  : standing.in(Trend.State.REGRESSED).stream()
                      .map(TestSuite::describe)
                      .collect(Collectors.joining("; ")),
              standing.in(Trend.State.DRIFTING).stream()
                  .map(trend -> "Drifting: " + describe(trend))
                  .collect(Collectors.joining("\n")),
              0));
    }
    return new TestSuite(standing.entry(), card.started(), card.wallSeconds(), properties, cases);
  }

  private static String describe(Trend trend) {
    return trend.figure().name() + ": " + trend.message();
  }
}
