package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.units.Dimension;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Levels that follow one another, each held until its end. */
public final class Profile {
  private final long[] endsMicros;
  private final double[] levels;
  private final Dimension dimension;
  private final double least;
  private final double greatest;

  Profile(long[] endsMicros, double[] levels, Dimension dimension) {
    this.endsMicros = endsMicros;
    this.levels = levels;
    this.dimension = dimension;
    this.least = Arrays.stream(levels).min().orElseThrow();
    this.greatest = Arrays.stream(levels).max().orElseThrow();
  }

  public int segments() {
    return levels.length;
  }

  /** When a segment ends, counted from the profile's start. */
  public long endMicros(int segment) {
    return endsMicros[segment];
  }

  /** The length of its shortest segment. */
  public long shortestMicros() {
    return IntStream.range(0, levels.length)
        .mapToLong(i -> endsMicros[i] - (i == 0 ? 0 : endsMicros[i - 1]))
        .min()
        .orElseThrow();
  }

  public double level(int segment) {
    return levels[segment];
  }

  /** A current, a C-rate, a power, or a plain number if the file names no unit. */
  public Dimension dimension() {
    return dimension;
  }

  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }
}
