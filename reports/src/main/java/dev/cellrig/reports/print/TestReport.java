package dev.cellrig.reports.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.conformity.DecisionRule;
import dev.cellrig.reports.conformity.Envelope;
import dev.cellrig.reports.conformity.Evidence;
import dev.cellrig.reports.conformity.Requirement;
import dev.cellrig.reports.conformity.Specification;
import dev.cellrig.reports.html.HtmlReport;
import dev.cellrig.scenarios.signals.Signal;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A test report with the contents that ISO/IEC 17025, 7.8 asks for, as the template sees it. */
public final class TestReport {
  // XML has no way to write most of these, and the rest could reorder the text around them.
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

  final Assessment assessment;
  final Specification specification;
  final Issue issue;

  /** Runs of one test, which share their plots. */
  record Plotted(String title, List<Evidence> runs, List<TimePlot> plots) {}

  private TestReport(Assessment assessment, Issue issue) {
    this.assessment = assessment;
    this.specification = assessment.specification();
    this.issue = issue;
  }

  /** One page that needs no other file, and is well-formed XML too. */
  public static String html(Assessment assessment, Issue issue) throws IOException {
    StringOutput output = new StringOutput();
    try (InputStream style = requireNonNull(TestReport.class.getResourceAsStream("report.css"))) {
      HtmlReport.TEMPLATES.render(
          "print/testReport.jte",
          Map.of(
              "report",
              new TestReport(assessment, issue),
              "style",
              new String(style.readAllBytes(), UTF_8)),
          output);
    }
    return UNPRINTABLE.matcher(output.toString().replace("\r", "")).replaceAll(" ");
  }

  static String capital(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  static String stated(String text) {
    return text.isEmpty() ? "Not stated" : text;
  }

  List<FindingView> findings() {
    return assessment.findings().stream().map(FindingView::new).toList();
  }

  String conclusion() {
    String items = assessment.isRehearsal() ? "In this rehearsal the items" : "The items tested";
    return switch (assessment.verdict()) {
      case PASS -> items + " conform to the specification.";
      case FAIL -> items + " do not conform to the specification.";
      case INCONCLUSIVE, ABORTED, ERROR ->
          "The evidence does not show that the items conform to the specification.";
    };
  }

  String samples() {
    return stated(
        capital(
                assessment.findings().stream()
                    .flatMap(finding -> finding.attempts().stream())
                    .filter(
                        attempt ->
                            !attempt.appraisals().isEmpty() || attempt.conformity().isPresent())
                    .map(attempt -> attempt.run().sample())
                    .distinct()
                    .collect(Collectors.joining("; ")))
            .replaceFirst("^Seed", "Virtual: seed"));
  }

  String testDays() {
    List<String> days =
        assessment.runs().stream()
            .flatMap(run -> Stream.of(run.calibrations().firstDay(), run.calibrations().lastDay()))
            .map(Object::toString)
            .distinct()
            .sorted()
            .toList();
    return days.isEmpty()
        ? "No test was given"
        : days.get(0) + (days.size() == 1 ? "" : " to " + days.get(days.size() - 1));
  }

  List<DecisionRule> rules() {
    return specification.requirements().stream().map(Requirement::rule).distinct().toList();
  }

  /** The requirements, grouped by the test that they ask for. */
  Collection<List<Requirement>> methods() {
    return specification.requirements().stream()
        .collect(Collectors.groupingBy(Requirement::setup, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  static String ids(List<Requirement> requirements) {
    return requirements.stream().map(Requirement::id).collect(Collectors.joining(", "));
  }

  static String parameters(List<Requirement> method) {
    return method.get(0).setup().params().entrySet().stream()
        .map(
            one ->
                one.getKey().replace("--", "")
                    + " = "
                    + one.getValue()
                    + (method.stream()
                            .anyMatch(requirement -> requirement.free().contains(one.getKey()))
                        ? " (free)"
                        : ""))
        .collect(Collectors.joining("; "));
  }

  static String ambient(Evidence run) {
    DoubleSummaryStatistics celsius =
        requireNonNull(run.envelopes().get(Signal.AMBIENT)).points().stream()
            .mapToDouble(Envelope.Point::value)
            .summaryStatistics();
    return celsius.getCount() == 0
        ? "not measured"
        : Stream.of(celsius.getMin(), celsius.getMax())
            .map(end -> String.format(Locale.ROOT, "%.1f", end))
            .distinct()
            .collect(Collectors.joining(" to ", "", " °C"));
  }

  List<Plotted> plotted() {
    List<Plotted> all = new ArrayList<>();
    for (List<Requirement> method : methods()) {
      List<Evidence> runs =
          assessment.runs().stream()
              .filter(
                  run ->
                      method.stream()
                          .anyMatch(requirement -> !run.departures().containsKey(requirement.id())))
              .toList();
      for (int from = 0; from < runs.size(); from += TimePlot.COLOURS.size()) {
        List<Evidence> some =
            runs.subList(from, Math.min(runs.size(), from + TimePlot.COLOURS.size()));
        all.add(
            new Plotted(
                method.get(0).setup().scenario() + " (" + ids(method) + ")",
                some,
                Stream.of(Signal.VOLTAGE, Signal.CURRENT, Signal.TEMPERATURE)
                    .flatMap(signal -> TimePlot.of(signal, some).stream())
                    .toList()));
      }
    }
    return all;
  }
}
