package dev.cellrig.api;

import dev.cellrig.scenarios.promise.Promised;
import org.assertj.core.api.AbstractAssert;

/**
 * AssertJ's assertions on a result. A failure names the checks that did not pass, and the report.
 */
@Promised
public final class ResultAssert extends AbstractAssert<ResultAssert, Result> {
  private ResultAssert(Result result) {
    super(result, ResultAssert.class);
  }

  /** It can be imported statically beside AssertJ's own. */
  public static ResultAssert assertThat(Result result) {
    return new ResultAssert(result);
  }

  /** Requires {@link Verdict#PASS}. */
  public ResultAssert passed() {
    return hasVerdict(Verdict.PASS);
  }

  /** Requires a verdict. None is accepted of a bench that may still be on. */
  public ResultAssert hasVerdict(Verdict expected) {
    isNotNull();
    if (actual.verdict() != expected || actual.benchMayBeOn()) {
      throw failure("Expected %s, but the run ended as%n%s", expected, actual);
    }
    return this;
  }
}
