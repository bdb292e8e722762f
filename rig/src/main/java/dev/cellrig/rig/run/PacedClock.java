package dev.cellrig.rig.run;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Virtual time that goes no faster than a multiple of real time, for a person to watch. */
public final class PacedClock implements Clock {
  private static final long LEAST_WAIT_MILLIS = 10;
  private static final long MOST_WAIT_MILLIS = 100;
  // After a longer hold-up, as at a prompt, it goes on at its pace and does not catch up.
  private static final long MOST_LAG_NANOS = 500_000_000;

  private final double speed;
  private long originNanos;
  private boolean started;

  public PacedClock(double speed) {
    this.speed = speed;
  }

  /** Reads a speed such as {@code 100x}. */
  public static double speed(String text, Position at) {
    Matcher number =
        Pattern.compile("([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?[xX×]?").matcher(text.strip());
    if (!number.matches() || Double.parseDouble(number.group(1)) < 0.1) {
      throw new BadInputException(
          at,
          "expected a speed from 0.1x to 999999x, such as 100x, but found " + Spelling.quote(text));
    }
    return Double.parseDouble(number.group(1));
  }

  @Override
  public long nowMicros(long dueMicros) {
    long dueNanos = (long) (1e3 * (double) dueMicros / speed);
    long nanos = System.nanoTime();
    if (!started || nanos - originNanos - dueNanos > MOST_LAG_NANOS) {
      started = true;
      originNanos = nanos - dueNanos;
    }
    return nanos - originNanos >= dueNanos
        ? dueMicros
        : Math.min(dueMicros - 1, (long) ((double) (nanos - originNanos) * speed / 1e3));
  }

  @Override
  public long waitMillis(long aheadMicros) {
    return Math.max(
        LEAST_WAIT_MILLIS, Math.min(MOST_WAIT_MILLIS, (long) ((double) aheadMicros / speed / 1e3)));
  }
}
