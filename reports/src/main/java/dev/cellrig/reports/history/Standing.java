package dev.cellrig.reports.history;

import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * How one entry of a suite stands after a night.
 *
 * @param attempts oldest first; none if it was not run
 * @param notRun why its last attempt has no result, or why there was none; otherwise empty
 * @param before its verdict on the night before
 */
public record Standing(
    String entry,
    String title,
    List<RunCard> attempts,
    Optional<NotRun> notRun,
    Optional<Verdict> before,
    List<Trend> trends) {

  /**
   * {@code exitCode} is 4 where the suite chose not to run it, and 3 or 5 where the rig could not.
   */
  public record NotRun(int exitCode, String why) {}

  /** Whose fault it is that something did not pass. */
  public enum Cause {
    NONE,
    DEVICE,
    RIG,
    EVIDENCE
  }

  /** The attempt that counts. */
  public Optional<RunCard> last() {
    return notRun.isPresent() ? Optional.empty() : Optional.of(attempts.get(attempts.size() - 1));
  }

  public List<Trend> in(Trend.State state) {
    return trends.stream().filter(trend -> trend.state() == state).toList();
  }

  /** The run's own verdict, without regressions. */
  public Verdict runVerdict() {
    return last()
        .map(RunCard::verdict)
        .orElseGet(
            () ->
                notRun.orElseThrow().exitCode == Verdict.INCONCLUSIVE.exitCode()
                    ? Verdict.INCONCLUSIVE
                    : Verdict.ERROR);
  }

  /** A figure outside its tolerance fails it, except that late ticks are the rig's error. */
  public Verdict verdict() {
    return in(Trend.State.REGRESSED).stream()
        .map(Standing::verdictOf)
        .reduce(runVerdict(), Verdict::worst);
  }

  /** That of a figure that has regressed. */
  public static Verdict verdictOf(Trend regressed) {
    return regressed.figure().kind() == Figure.Kind.LATENESS ? Verdict.ERROR : Verdict.FAIL;
  }

  public int exitCode() {
    int own = last().map(RunCard::exitCode).orElseGet(() -> notRun.orElseThrow().exitCode);
    return own == RunResult.NOT_CONFIRMED_OFF ? own : verdict().exitCode();
  }

  public Cause cause() {
    return switch (verdict()) {
      case PASS -> Cause.NONE;
      case FAIL -> Cause.DEVICE;
      case INCONCLUSIVE -> Cause.EVIDENCE;
      case ABORTED, ERROR -> Cause.RIG;
    };
  }

  /** Why it did not pass, in a sentence; empty if it did. */
  public String message() {
    if (notRun.isPresent()) {
      return notRun.get().why;
    }
    RunCard card = last().orElseThrow();
    if (card.verdict() == Verdict.PASS) {
      return in(Trend.State.REGRESSED).stream()
          .findFirst()
          .map(trend -> trend.figure().name() + ": " + trend.message())
          .orElse("");
    }
    return card.deciding().equals(card.run())
        ? card.run().message()
        : card.deciding().name() + ": " + card.deciding().message();
  }
}
