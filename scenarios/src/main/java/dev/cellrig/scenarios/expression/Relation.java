package dev.cellrig.scenarios.expression;

import java.util.Arrays;
import java.util.Optional;

/** How two values are compared. With NaN on either side none holds. */
public enum Relation {
  BELOW("<"),
  AT_MOST("<="),
  ABOVE(">"),
  AT_LEAST(">="),
  EQUAL("=="),
  UNEQUAL("!=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  /** The relation that is written so. */
  public static Optional<Relation> of(String symbol) {
    return Arrays.stream(values()).filter(relation -> relation.symbol.equals(symbol)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public boolean holds(double value, double limit) {
    return switch (this) {
      case BELOW -> value < limit;
      case AT_MOST -> value <= limit;
      case ABOVE -> value > limit;
      case AT_LEAST -> value >= limit;
      case EQUAL -> value == limit;
      case UNEQUAL -> value < limit || value > limit;
    };
  }

  /** How far the value is on the right side of the limit; negative on the wrong side. */
  public double margin(double value, double limit) {
    return switch (this) {
      case BELOW, AT_MOST -> limit - value;
      case ABOVE, AT_LEAST -> value - limit;
      case EQUAL -> 0 - Math.abs(value - limit);
      case UNEQUAL -> Math.abs(value - limit);
    };
  }

  /** Whether a value that is large enough satisfies it, and a small one does not. */
  public boolean wantsHigh() {
    return this == ABOVE || this == AT_LEAST;
  }

  /** The same comparison with its sides exchanged. */
  Relation mirrored() {
    return switch (this) {
      case BELOW -> ABOVE;
      case AT_MOST -> AT_LEAST;
      case ABOVE -> BELOW;
      case AT_LEAST -> AT_MOST;
      case EQUAL, UNEQUAL -> this;
    };
  }

  Relation negated() {
    return switch (this) {
      case BELOW -> AT_LEAST;
      case AT_MOST -> ABOVE;
      case ABOVE -> AT_MOST;
      case AT_LEAST -> BELOW;
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
    };
  }
}
