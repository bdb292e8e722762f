package dev.cellrig.scenarios.expression;

/** A compiled expression. */
@FunctionalInterface
public interface Formula {

  /** Its value for one row; NaN if anything that it reads is. */
  double of(double[] row);
}
