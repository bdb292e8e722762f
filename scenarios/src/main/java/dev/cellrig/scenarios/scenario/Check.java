package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.units.Display;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A check as a scenario states it, with its parameters put in.
 *
 * @param expect over reducers; for a timed check, a condition on one sample or the name of a trip
 * @param during the check sees samples with any of these tags, or all samples if there are none
 * @param scope the tag of the included file that the check came from, and to which it is confined
 */
public record Check(
    String name,
    String expect,
    List<String> during,
    @Nullable String scope,
    @Nullable Timed timed) {

  /** A check over reducers. */
  public Check(String name, String expect, List<String> during, @Nullable String scope) {
    this(name, expect, during, scope, null);
  }

  /** What a timed check asks. */
  public enum Kind {
    HAPPENS,
    ALWAYS,
    TRIP
  }

  /**
   * How a check is timed.
   *
   * @param after a tag, as of a fault, or else a condition; empty for the run's start
   * @param fromSeconds how long after that an {@code always} begins
   * @param untilSeconds how long after that its time is up; zero for never
   */
  public record Timed(Kind kind, String after, double fromSeconds, double untilSeconds) {}

  /** The whole of what it asks, in words. */
  public String statement() {
    if (timed == null) {
      return expect;
    }
    String bound =
        timed.untilSeconds == 0
            ? ""
            : (timed.kind == Kind.ALWAYS ? " until " : " within ")
                + Display.duration(timed.untilSeconds);
    String from = timed.fromSeconds == 0 ? "" : " from " + Display.duration(timed.fromSeconds);
    return (timed.kind == Kind.HAPPENS ? "" : timed.kind == Kind.TRIP ? "trip " : "always ")
        + expect
        + from
        + bound
        + (timed.after.isEmpty() ? "" : " after " + timed.after);
  }
}
