package dev.cellrig.reports.verdict;

/** The outcome of a check or a run, from best to worst. */
public enum Verdict {
  PASS(0),
  INCONCLUSIVE(4),
  FAIL(1),
  ABORTED(3),
  ERROR(3);

  private final int exitCode;

  Verdict(int exitCode) {
    this.exitCode = exitCode;
  }

  /** The worse of the two. */
  public Verdict worst(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The exit code, provided that the bench is confirmed off. */
  public int exitCode() {
    return exitCode;
  }
}
