package dev.cellrig.reports.junit;

import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * One test case: the run itself or a check.
 *
 * @param context what the message is about: the check's expression, or how the run stopped
 */
record Case(String name, Verdict verdict, String message, String context, double seconds) {

  /** The run's own case, then one for each check. */
  static List<Case> of(RunResult result) {
    List<Case> cases = new ArrayList<>();
    cases.add(run(result));
    result.checks().forEach(check -> cases.add(check(check)));
    return cases;
  }

  private static Case run(RunResult result) {
    Ending ending = result.ending();
    boolean off = !ending.mayBeOn();
    return new Case(
        "The run itself",
        off ? result.runVerdict() : Verdict.ERROR,
        (off ? "" : "The bench was NOT confirmed off. ") + result.runMessage(),
        "Bench: %s\nStopped: %s (%s)"
            .formatted(result.manifest().mode(), ending.message(), ending.reason()),
        ending.wallSeconds());
  }

  private static Case check(CheckResult result) {
    List<String> during = result.check().during();
    return new Case(
        result.check().name(),
        result.verdict(),
        result.message(),
        "Expected: "
            + result.check().statement()
            + (during.isEmpty() ? "" : "\nDuring: " + String.join(", ", during)),
        0);
  }

  boolean failure() {
    return verdict == Verdict.FAIL;
  }

  /** Missing evidence is an error too, because CI servers show a skipped case as green. */
  boolean error() {
    return verdict != Verdict.PASS && !failure();
  }
}
