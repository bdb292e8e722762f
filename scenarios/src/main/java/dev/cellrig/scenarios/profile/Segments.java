package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Dimension;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Gathers a table's rows into a profile's segments. */
final class Segments {
  private static final double MOST_SECONDS = 366 * 86400.0;

  private final boolean byDuration;
  private final boolean isLog;
  private final LongStream.Builder ends = LongStream.builder();
  private final DoubleStream.Builder levels = DoubleStream.builder();
  private double originSeconds = Double.NaN;
  private double elapsedSeconds;
  private double levelBefore = Double.NaN;

  Segments(boolean byDuration, boolean isLog) {
    this.byDuration = byDuration;
    this.isLog = isLog;
  }

  /** Adds a row, whose time or duration stands in {@code cell}. */
  Segments add(double seconds, double level, Text cell) {
    originSeconds = Double.isNaN(originSeconds) ? seconds : originSeconds;
    double end = byDuration ? elapsedSeconds + seconds : seconds - originSeconds;
    if (end < elapsedSeconds) {
      // So that one stray time is one error, and not one for each row after it.
      elapsedSeconds = byDuration ? elapsedSeconds : end;
      throw cell.error(
          byDuration
              ? "a duration cannot be negative"
              : "time goes back here; put the rows in order");
    }
    if (end > MOST_SECONDS) {
      throw cell.error("the profile passes the limit of one year");
    }
    if (Micros.of(end) > Micros.of(elapsedSeconds)) {
      ends.add(Micros.of(end));
      levels.add(byDuration || isLog ? level : levelBefore);
    }
    elapsedSeconds = end;
    levelBefore = level;
    return this;
  }

  Profile profile(Dimension dimension, Position top) {
    if (Micros.of(elapsedSeconds) == 0) {
      throw new BadInputException(
          top, "the profile lasts no time; it needs a row for its start and one for its end");
    }
    return new Profile(ends.build().toArray(), levels.build().toArray(), dimension);
  }
}
