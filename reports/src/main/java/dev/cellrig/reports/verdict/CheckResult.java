package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.units.Dimension;

/**
 * How one check came out. Of several comparisons in it, the figures are those of the deciding one.
 *
 * @param value in SI; NaN if there was no evidence
 * @param relation how the value must stand to the limit, such as {@code <=}
 * @param margin how far the value is inside the limit; negative if outside
 * @param atSeconds when the deciding sample was taken, or for a mean, RMS or percentile the one
 *     that pushed it furthest towards failing; NaN if there is none
 * @param message one sentence for people without a full stop: the value, the limit, by how much and
 *     when, or why there is no verdict
 * @param resolutionSeconds by how much a response may have been quicker than its value; NaN for any
 *     other check
 */
public record CheckResult(
    Check check,
    Verdict verdict,
    double value,
    String relation,
    double limit,
    double margin,
    Dimension dimension,
    double atSeconds,
    String message,
    double resolutionSeconds) {

  /** Of a check that measures no response. */
  public CheckResult(
      Check check,
      Verdict verdict,
      double value,
      String relation,
      double limit,
      double margin,
      Dimension dimension,
      double atSeconds,
      String message) {
    this(check, verdict, value, relation, limit, margin, dimension, atSeconds, message, Double.NaN);
  }

  /** The same figures without a verdict. */
  CheckResult inconclusive(String why) {
    return new CheckResult(
        check,
        Verdict.INCONCLUSIVE,
        value,
        relation,
        limit,
        margin,
        dimension,
        atSeconds,
        why,
        resolutionSeconds);
  }

  /** Whether it measures how long something took to come. */
  public boolean isResponse() {
    Check.Timed timed = check.timed();
    return timed != null && timed.kind() != Check.Kind.ALWAYS;
  }
}
