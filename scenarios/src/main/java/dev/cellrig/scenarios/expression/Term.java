package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A formula with its unit and what it reads.
 *
 * @param bare whether it is one variable and nothing more
 */
public record Term(Formula formula, Dimension dimension, Set<Variable> reads, boolean bare) {
  private static final double[] NO_ROW = {};

  public static Term constant(double value, Dimension dimension) {
    return new Term(row -> value, dimension, Set.of(), false);
  }

  public static Term of(Variable variable) {
    int slot = variable.slot();
    return new Term(row -> row[slot], variable.dimension(), Set.of(variable), true);
  }

  /** A formula over other terms, worked out now if they are all constant. */
  static Term over(Formula formula, Dimension dimension, Term... operands) {
    Set<Variable> reads = new LinkedHashSet<>();
    Arrays.stream(operands).forEach(operand -> reads.addAll(operand.reads));
    return reads.isEmpty()
        ? constant(formula.of(NO_ROW), dimension)
        : new Term(formula, dimension, reads, false);
  }

  public boolean isConstant() {
    return reads.isEmpty();
  }

  /** The value of a constant term. */
  public double value() {
    return formula.of(NO_ROW);
  }

  /** Its magnitude. */
  public Term abs() {
    return over(row -> Math.abs(formula.of(row)), dimension, this);
  }

  /** Whether it is this signal and nothing more. */
  public boolean is(Signal signal) {
    return bare && reads.contains(Variable.of(signal));
  }
}
