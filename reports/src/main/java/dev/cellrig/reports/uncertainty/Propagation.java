package dev.cellrig.reports.uncertainty;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.Judge;
import dev.cellrig.reports.verdict.LoneCheck;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A record, judged from its raw data with the uncertainty of some checks.
 *
 * @param result of the run, whose checks are its own and then those that were asked about
 */
public record Propagation(RunResult result, Map<Question, Appraisal> appraisals) {

  /** The names that a run's checks may use. */
  public static Scope scope(Manifest manifest) {
    return Scope.ofChecks(manifest.device().ratings(), manifest.roster(), Judge.columns());
  }

  /**
   * Reads the record once, or twice for an {@code always} check.
   *
   * @param events at least its trips
   */
  public static Propagation of(
      RunFolder folder, Manifest manifest, List<Event> events, List<Question> questions)
      throws IOException {
    Scope scope = scope(manifest);
    List<String> analyses =
        questions.stream()
            .flatMap(question -> question.analyses(scope).stream())
            .distinct()
            .toList();
    Map<String, List<double[]>> rows = new HashMap<>();
    analyses.forEach(name -> rows.put(name, new ArrayList<>()));
    Judge judge =
        new Judge(
            manifest.asking(questions.stream().map(Question::check).toList(), analyses),
            (analysis, row) ->
                Optional.ofNullable(rows.get(analysis.name()))
                    .ifPresent(kept -> kept.add(row.clone())));
    List<LoneCheck> nominal =
        questions.stream()
            .map(question -> new LoneCheck(question.check(), scope, manifest.tags(), events))
            .toList();
    Trials trials = new Trials(questions, manifest, scope, events);
    folder.read(
        manifest,
        new RecordSink() {
          @Override
          public void sample(double[] sample) {
            judge.sample(sample);
            nominal.forEach(check -> check.sample(sample));
            trials.sample(sample);
          }

          @Override
          public void event(Event event) {
            judge.event(event);
          }
        });
    RunResult result = judge.finish();
    trials.finish(rows);
    Map<Question, GuardedAlways> always = new HashMap<>();
    questions.stream()
        .filter(Question::isAlways)
        .forEach(
            question ->
                always.put(question, new GuardedAlways(question, scope, manifest.tags(), trials)));
    if (!always.isEmpty()) {
      folder.read(
          manifest,
          RecordSink.ofSamples(sample -> always.values().forEach(check -> check.sample(sample))));
    }
    Map<Question, Appraisal> appraisals = new HashMap<>();
    for (int i = 0; i < questions.size(); i++) {
      Question question = questions.get(i);
      CheckResult judged = result.checks().get(manifest.checks().size() + i);
      rows.forEach(nominal.get(i)::rows);
      appraisals.put(
          question,
          question.isAlways()
              ? requireNonNull(always.get(question)).finish(judged)
              : question.isResponse()
                  ? response(question, judged, trials)
                  : overReducers(
                      question,
                      judged,
                      nominal.get(i).finish(),
                      question.claim(scope).orElseThrow(),
                      trials));
    }
    return new Propagation(result, appraisals);
  }

  private static Appraisal overReducers(
      Question question,
      CheckResult judged,
      List<CheckResult> comparisons,
      Claim claim,
      Trials trials) {
    List<Measurand> measurands = new ArrayList<>();
    for (CheckResult one : comparisons) {
      int index = measurands.size();
      Budget budget =
          trials.budget(question, one.value(), trial -> trial.shift(question, index, one));
      double band = question.band(one.dimension(), budget);
      measurands.add(new Measurand(one, budget, band, Zone.of(one.verdict(), one.margin(), band)));
    }
    return Appraisal.of(judged, zone(claim, measurands.iterator()), measurands);
  }

  /** "And" is as good as its worse side, "or" as its better. */
  private static Zone zone(Claim claim, Iterator<Measurand> inOrder) {
    if (!(claim instanceof Claim.Joined joined)) {
      return inOrder.next().zone();
    }
    Zone left = zone(joined.left(), inOrder);
    Zone right = zone(joined.right(), inOrder);
    return (left.compareTo(right) >= 0) == joined.both() ? left : right;
  }

  private static Appraisal response(Question question, CheckResult judged, Trials trials) {
    Budget budget =
        trials.budget(question, judged.value(), trial -> trial.shift(question, 0, judged));
    double half = judged.resolutionSeconds() / 2;
    if (half > 0) {
      budget =
          budget.with(
              new Budget.Part(
                  "time",
                  "",
                  Budget.Cause.RESOLUTION,
                  new Quantity(half, Dimension.TIME),
                  half / Budget.RECTANGULAR));
    }
    // Without a time limit, all that matters is that it comes whatever the error.
    boolean unlimited = Double.isNaN(judged.limit());
    double band = unlimited && budget.known() ? 0 : question.band(Dimension.TIME, budget);
    Zone zone = Zone.of(judged.verdict(), judged.margin(), band);
    return Appraisal.of(judged, zone, List.of(new Measurand(judged, budget, band, zone)));
  }
}
