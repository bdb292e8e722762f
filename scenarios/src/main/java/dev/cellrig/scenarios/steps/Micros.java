package dev.cellrig.scenarios.steps;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Tokens;

/** A run's time is in whole microseconds, so that edges are exact and never drift. */
public final class Micros {
  public static final long PER_SECOND = 1_000_000;

  /** An instant that never comes, or a duration without end. */
  public static final long NEVER = Long.MAX_VALUE;

  private static final double MOST_SECONDS = 10 * 366 * 86400.0;

  private Micros() {}

  public static double seconds(long micros) {
    return micros / (double) PER_SECOND;
  }

  public static long of(double seconds) {
    return Math.round(seconds * PER_SECOND);
  }

  /** The instant so long after another. */
  public static long after(long instant, long duration) {
    return duration == NEVER ? NEVER : instant + duration;
  }

  /** Reads "10 s", or several parts as in "1 hour 30 minutes". */
  public static long duration(Tokens tokens) {
    Tokens.Token first = tokens.peek();
    double seconds = 0;
    do {
      Tokens.Token part = tokens.peek();
      seconds +=
          tokens.signedQuantity("a time such as 10 s").in(Dimension.TIME, tokens.since(part));
    } while (!first.spelling().equals("-") && tokens.peek().quantity() != null);
    return duration(seconds, tokens.since(first));
  }

  /** A duration that a user wrote, refused unless it lies between 1 µs and ten years. */
  public static long duration(double seconds, Text written) {
    if (seconds > MOST_SECONDS || of(seconds) < 1) {
      throw written.error(
          "a duration must be %s, but this is %s"
              .formatted(
                  seconds > MOST_SECONDS ? "at most ten years" : "positive, and at least 1 µs",
                  Spelling.quote(written.value())));
    }
    return of(seconds);
  }
}
