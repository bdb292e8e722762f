package dev.cellrig.reports.conformity;

import dev.cellrig.reports.verdict.Verdict;

/** What evidence says of a requirement, from best to worst. */
public enum Conformity {
  PASS(Verdict.PASS),
  CONDITIONAL_PASS(Verdict.INCONCLUSIVE),
  INCONCLUSIVE(Verdict.INCONCLUSIVE),
  CONDITIONAL_FAIL(Verdict.INCONCLUSIVE),
  FAIL(Verdict.FAIL);

  private final Verdict verdict;

  Conformity(Verdict verdict) {
    this.verdict = verdict;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Such as "CONDITIONAL PASS". */
  public String label() {
    return name().replace('_', ' ');
  }

  Conformity worst(Conformity other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
