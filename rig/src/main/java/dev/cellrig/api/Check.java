package dev.cellrig.api;

import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.scenarios.promise.Promised;

/** How one of a scenario's checks came out. */
@Promised
public final class Check {
  private final CheckResult judged;

  Check(CheckResult judged) {
    this.judged = judged;
  }

  /** As the report shows it. */
  public String name() {
    return judged.check().name();
  }

  public Verdict verdict() {
    return Verdict.valueOf(judged.verdict().name());
  }

  /** What was measured, in {@link #unit}; NaN if there was no evidence. */
  public double value() {
    return judged.value();
  }

  /** What the value was held against, in {@link #unit}. */
  public double limit() {
    return judged.limit();
  }

  /** An SI unit as in {@code result.json}, such as {@code V}, or {@code 1} for a share. */
  public String unit() {
    return judged.dimension().symbol();
  }

  /** A sentence for people, whose words may change. */
  public String message() {
    return judged.message();
  }

  @Override
  public String toString() {
    return verdict() + " " + name() + ": " + message();
  }
}
