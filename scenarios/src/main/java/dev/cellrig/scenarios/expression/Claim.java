package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** An expression that is true or false. */
public sealed interface Claim {

  boolean holds(double[] row);

  /** The comparisons that it is made of. */
  Stream<Comparison> comparisons();

  /** Whether any part of it reads the signal. */
  default boolean reads(Signal signal) {
    return comparisons().anyMatch(comparison -> comparison.reads().contains(Variable.of(signal)));
  }

  /** Whether any part of it reads a value of this dimension, of any device. */
  default boolean reads(Dimension dimension) {
    return comparisons()
        .flatMap(comparison -> comparison.reads().stream())
        .anyMatch(variable -> variable.dimension().equals(dimension));
  }

  /** If one side is constant, it is the limit. */
  record Comparison(Term value, Relation relation, Term limit) implements Claim {
    @Override
    public boolean holds(double[] row) {
      return relation.holds(value.formula().of(row), limit.formula().of(row));
    }

    @Override
    public Stream<Comparison> comparisons() {
      return Stream.of(this);
    }

    /** What either side reads. */
    public Set<Variable> reads() {
      Set<Variable> reads = new LinkedHashSet<>(value.reads());
      reads.addAll(limit.reads());
      return reads;
    }
  }

  /** Two claims, of which both must hold, or else either. */
  record Joined(Claim left, boolean both, Claim right) implements Claim {
    @Override
    public boolean holds(double[] row) {
      return both ? left.holds(row) && right.holds(row) : left.holds(row) || right.holds(row);
    }

    @Override
    public Stream<Comparison> comparisons() {
      return Stream.concat(left.comparisons(), right.comparisons());
    }
  }
}
