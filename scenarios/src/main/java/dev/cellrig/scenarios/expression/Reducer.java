package dev.cellrig.scenarios.expression;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Turns a stream of values into one. */
public enum Reducer {
  MIN,
  MAX,
  MEAN,
  RMS,
  P95,
  P99,
  FIRST,
  LAST,
  DELTA,
  COUNT;

  /** The name in expressions. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isPercentile() {
    return this == P95 || this == P99;
  }

  static Optional<Reducer> named(String name) {
    return Arrays.stream(values()).filter(reducer -> reducer.label().equals(name)).findFirst();
  }
}
