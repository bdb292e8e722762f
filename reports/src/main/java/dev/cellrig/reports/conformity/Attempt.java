package dev.cellrig.reports.conformity;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.uncertainty.Appraisal;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one run says of one requirement.
 *
 * @param conformity empty if the run does not count
 * @param message why it does not count, or what decided it
 * @param appraisals none if it is not the test that the requirement asks for
 */
public record Attempt(
    Evidence run, Optional<Conformity> conformity, String message, List<Appraisal> appraisals) {

  static Attempt of(Evidence run, Requirement requirement) {
    String departure = run.departures().get(requirement.id());
    if (departure != null) {
      return new Attempt(run, Optional.empty(), departure, List.of());
    }
    List<Appraisal> appraisals =
        requirement.questions().stream()
            .map(question -> requireNonNull(run.judged().appraisals().get(question)))
            .toList();
    Optional<Appraisal> worst = appraisals.stream().max(Comparator.comparing(Appraisal::zone));
    Conformity shown =
        worst
            .map(one -> requirement.rule().decide(one.zone()))
            .orElseGet(() -> observed(run, requirement.observation()));
    String message =
        worst.map(one -> explain(one, requirement.rule())).orElseGet(() -> answer(run, shown));
    // A failure stands even if the run was then cut short, or stopping it would hide the failure.
    Optional<String> harm = harm(run.result());
    if (harm.isPresent()) {
      return new Attempt(run, Optional.of(Conformity.FAIL), harm.get(), appraisals);
    }
    if (shown.compareTo(Conformity.INCONCLUSIVE) > 0
        && (run.result().runVerdict() == Verdict.PASS
            || worst.map(one -> one.result().verdict() == Verdict.FAIL).orElse(true))) {
      return new Attempt(run, Optional.of(shown), message, appraisals);
    }
    Optional<String> bar =
        bar(run).or(() -> Optional.of(message).filter(unused -> shown == Conformity.INCONCLUSIVE));
    return new Attempt(
        run,
        bar.isPresent() ? Optional.empty() : Optional.of(shown),
        bar.orElse(message),
        appraisals);
  }

  /**
   * What the item did wrong apart from the checks. An error of the rig's outranks it in the run's
   * verdict, but does not undo it.
   */
  private static Optional<String> harm(RunResult result) {
    if (result.runVerdict() == Verdict.FAIL) {
      return Optional.of(result.runMessage());
    }
    return result.incidents().trips().stream()
        .filter(trip -> !result.incidents().isExpected(trip))
        .findFirst()
        .map(trip -> "no check expects the trip " + trip.name() + ": " + trip.message())
        .or(
            () ->
                Optional.of(result.ending())
                    .filter(end -> end.reason() == Ending.Reason.DECLINED)
                    .map(Ending::message));
  }

  /** Why a run of the right test still gives no pass. */
  private static Optional<String> bar(Evidence run) {
    if (run.result().runVerdict() != Verdict.PASS) {
      return Optional.of(run.result().runMessage());
    }
    if (!run.result().pauses().isEmpty()) {
      return Optional.of("it was paused, so the item had a rest that the test does not give it");
    }
    if (!run.setup().held().isEmpty()) {
      return Optional.of(
          "the bench held "
              + run.setup().held()
              + ", which can fail for the design but not pass for it");
    }
    return run.manifest().meters().stream()
        .filter(meter -> run.calibrations().state(meter).barsPass())
        .findFirst()
        .flatMap(run.calibrations()::flaw);
  }

  private static Conformity observed(Evidence run, String question) {
    List<Event.Answered> answers =
        run.answers().stream().filter(one -> one.question().equals(question)).toList();
    if (answers.stream().anyMatch(one -> one.answer().equals("no"))) {
      return Conformity.FAIL;
    }
    return !answers.isEmpty()
            && answers.stream()
                .allMatch(
                    one -> one.answer().equals("yes") && (run.isRehearsal() || !one.scripted()))
        ? Conformity.PASS
        : Conformity.INCONCLUSIVE;
  }

  private static String answer(Evidence run, Conformity shown) {
    String who =
        run.answers().stream().anyMatch(Event.Answered::scripted)
            ? "the scenario's script"
            : "the operator";
    return shown == Conformity.INCONCLUSIVE
        ? "no operator answered the question"
        : who + " answered " + (shown == Conformity.PASS ? "yes" : "no");
  }

  private static String explain(Appraisal appraisal, DecisionRule rule) {
    return appraisal.result().message()
        + (rule == DecisionRule.SIMPLE
            ? ""
            : switch (appraisal.zone()) {
              case NEAR_PASS, NEAR_FAIL -> "; that is inside the guard band";
              case UNQUANTIFIED -> "; but its uncertainty is not known";
              case CLEAR_PASS, UNDECIDED, CLEAR_FAIL -> "";
            });
  }
}
