package dev.cellrig.reports.verdict;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.signals.Signal;
import java.util.List;
import java.util.Optional;

/**
 * One check, judged apart from its run and as if that were whole: to ask how it would have come out
 * on other readings.
 */
public final class LoneCheck {
  private final Incidents incidents = new Incidents();
  private final Examiner examiner;
  private double lastSeconds = Double.NaN;

  /** {@code events} need only hold the record's trips. */
  public LoneCheck(Check check, Scope scope, List<String> tags, List<Event> events) {
    events.forEach(incidents::add);
    this.examiner = Examiner.of(check, scope, tags, incidents);
  }

  /** An {@code always} check with another condition in the same window. */
  public LoneCheck(Check check, Scope scope, List<String> tags, Claim instead) {
    Check.Timed timed = requireNonNull(check.timed());
    Trigger trigger = new Trigger(text(check, timed.after()), scope, tags, check.scope());
    this.examiner = new AlwaysCheck(check, timed, trigger, instead, tags);
  }

  /** A part of a check's words, for compiling. */
  public static Text text(Check check, String words) {
    return Text.of(words, Position.of("check " + Spelling.quote(check.name())));
  }

  public void sample(double[] sample) {
    double seconds = sample[Signal.TIME.slot()];
    incidents.sample(seconds);
    examiner.sample(
        sample,
        seconds,
        Double.isNaN(lastSeconds) ? 0 : seconds - lastSeconds,
        (long) sample[Signal.TAGS.slot()]);
    lastSeconds = seconds;
  }

  /** Takes all the rows of an analysis. */
  public void rows(String analysis, List<double[]> rows) {
    examiner.over(analysis).forEach(tally -> rows.forEach(row -> tally.add(row, Double.NaN, 1)));
  }

  /**
   * One result for each comparison of a check over reducers, or the one of a timed check. Call it
   * once.
   */
  public List<CheckResult> finish() {
    examiner.claimTrips();
    return examiner instanceof RunningCheck running
        ? running.comparisons()
        : List.of(examiner.result(true, new Bridges()));
  }

  /** The comparison whose figures an {@code always} check shows. */
  public Optional<Claim.Comparison> deciding() {
    return examiner instanceof AlwaysCheck always ? always.worst() : Optional.empty();
  }
}
