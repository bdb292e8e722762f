package dev.cellrig.reports.verdict;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import org.jspecify.annotations.Nullable;

/**
 * The worst of the times that something took to answer a trigger. Each is known only to lie between
 * two bounds.
 */
public final class Responses {
  // Times are sums of microseconds.
  private static final double ROUNDING_SECONDS = 1e-7;

  private final Check check;
  private final double limit;
  private final String after;
  private @Nullable CheckResult worst;

  Responses(Check check, Check.Timed timed, Trigger trigger) {
    this.check = check;
    this.limit = timed.untilSeconds() == 0 ? Double.NaN : timed.untilSeconds();
    this.after = trigger.phrase();
  }

  /** It came after one instant, and by another. */
  void came(Trigger.Moment moment, double afterSeconds, double bySeconds) {
    double most = toMicros(bySeconds - moment.earliest());
    double least = Math.max(0, afterSeconds - moment.latest());
    String took =
        "it came %s%s, to a resolution of %s"
            .formatted(time(most), after.isEmpty() ? " into the run" : after, time(most - least));
    if (Double.isNaN(limit)) {
      add(Verdict.PASS, most, most - least, bySeconds, took);
    } else if (most <= limit + ROUNDING_SECONDS || least >= limit - ROUNDING_SECONDS) {
      add(
          most <= limit + ROUNDING_SECONDS ? Verdict.PASS : Verdict.FAIL,
          most,
          most - least,
          bySeconds,
          took + ", where the limit is " + time(limit));
    } else {
      add(
          Verdict.INCONCLUSIVE,
          most,
          most - least,
          bySeconds,
          took
              + ", which is too coarse to tell it from the limit of "
              + time(limit)
              + "; sample faster");
    }
  }

  /** It had not come when the record ended. */
  void neverCame(Trigger.Moment moment, double endSeconds, boolean whole) {
    double waited = endSeconds - moment.latest();
    boolean late = Double.isNaN(limit) ? whole : waited >= limit - ROUNDING_SECONDS;
    add(
        late ? Verdict.FAIL : Verdict.INCONCLUSIVE,
        Double.NaN,
        Double.NaN,
        late && !Double.isNaN(limit) ? moment.latest() + limit : endSeconds,
        "it had not come when the record ended, %s%s"
            .formatted(time(waited), after.isEmpty() ? " into the run" : after));
  }

  void unclear(double seconds, String why) {
    add(Verdict.INCONCLUSIVE, Double.NaN, Double.NaN, seconds, why);
  }

  CheckResult soFar() {
    return worst != null
        ? worst
        : new CheckResult(
            check,
            Verdict.INCONCLUSIVE,
            Double.NaN,
            "<=",
            limit,
            Double.NaN,
            Dimension.TIME,
            Double.NaN,
            "nothing has been timed yet");
  }

  CheckResult worst(String ifNone) {
    if (worst == null) {
      unclear(Double.NaN, ifNone);
    }
    return requireNonNull(worst);
  }

  private void add(
      Verdict verdict, double value, double resolution, double atSeconds, String message) {
    if (worst == null
        || verdict.compareTo(worst.verdict()) > 0
        || (verdict == worst.verdict() && value > worst.value())) {
      worst =
          new CheckResult(
              check,
              verdict,
              value,
              "<=",
              limit,
              limit - value,
              Dimension.TIME,
              atSeconds,
              message,
              toMicros(resolution));
    }
  }

  static double toMicros(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }

  /** A response time, with milliseconds below a second. */
  public static String time(double seconds) {
    return seconds < 1 ? Display.number(1000 * seconds, 4) + " ms" : Display.duration(seconds);
  }
}
