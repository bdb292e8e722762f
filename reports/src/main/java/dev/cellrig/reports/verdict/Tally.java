package dev.cellrig.reports.verdict;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.expression.Criterion;
import dev.cellrig.scenarios.expression.Formula;
import dev.cellrig.scenarios.expression.Reducer;
import dev.cellrig.scenarios.expression.Variable;
import dev.cellrig.scenarios.units.Display;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reducer's running result over a stream, in constant memory. */
final class Tally {
  // Beyond this a value is the result of a division by nearly nothing, and its square overflows.
  private static final double MOST_VALUE = 1e100;

  private final Criterion.Reduction reduction;
  private final Reducer reducer;
  private final Formula formula;
  private final @Nullable Percentiles percentiles;
  private final boolean overSamples;

  private long count;
  private long missing;
  private double firstMissingSeconds = Double.NaN;
  private double totalWeight;
  private double sum;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double minSeconds = Double.NaN;
  private double maxSeconds = Double.NaN;
  private double first;
  private double firstSeconds = Double.NaN;
  private double last = Double.NaN;
  private double lastSeconds = Double.NaN;
  private double before = Double.NaN;

  Tally(Criterion.Reduction reduction) {
    this.reduction = reduction;
    this.reducer = reduction.reducer();
    this.formula = reduction.formula();
    this.percentiles = reducer.isPercentile() ? new Percentiles() : null;
    this.overSamples = reduction.stream().equals(Variable.SAMPLES);
  }

  Criterion.Reduction reduction() {
    return reduction;
  }

  /** Passes over a row outside the check's window. A change is counted from the last such row. */
  void skip(double[] row) {
    if (reducer == Reducer.DELTA) {
      before = formula.of(row);
    }
  }

  void add(double[] row, double seconds, double weight) {
    double value = formula.of(row);
    if (!(Math.abs(value) < MOST_VALUE)) {
      firstMissingSeconds = missing++ == 0 ? seconds : firstMissingSeconds;
      return;
    }
    if (count++ == 0) {
      first = value;
      firstSeconds = seconds;
    }
    if (value < min) {
      min = value;
      minSeconds = seconds;
    }
    if (value > max) {
      max = value;
      maxSeconds = seconds;
    }
    last = value;
    lastSeconds = seconds;
    totalWeight += weight;
    if (reducer == Reducer.DELTA) {
      sum += Double.isNaN(before) ? 0 : value - before;
      before = value;
    } else if (percentiles == null) {
      sum += weight * (reducer == Reducer.RMS ? value * value : value);
    } else if (weight > 0) {
      percentiles.add(value, weight);
    }
  }

  /** Why there is no result, if there is none. */
  Optional<String> lack() {
    if (count + missing == 0) {
      return Optional.of(
          overSamples
              ? "there are no samples to check"
              : "the " + reduction.stream() + " analysis found nothing to check");
    }
    // An analysis leaves a cell empty on purpose, as for the resistance of a pulse that was cut
    // short.
    if (overSamples && missing > 0) {
      return Optional.of(
          reduction.text() + " has no value at " + Display.duration(firstMissingSeconds));
    }
    return Double.isNaN(result(true))
        ? Optional.of("there are too few values for " + reduction.text())
        : Optional.empty();
  }

  /** The result, or NaN. Only a percentile's upper and lower bounds can differ. */
  double result(boolean upper) {
    if (count == 0) {
      return reducer == Reducer.COUNT ? 0 : Double.NaN;
    }
    return switch (reducer) {
      case MIN -> min;
      case MAX -> max;
      case MEAN -> min == max && totalWeight > 0 ? min : sum / totalWeight;
      case RMS -> min == max && totalWeight > 0 ? Math.abs(min) : Math.sqrt(sum / totalWeight);
      case P95 -> requireNonNull(percentiles).bound(0.95, upper);
      case P99 -> requireNonNull(percentiles).bound(0.99, upper);
      case FIRST -> first;
      case LAST -> last;
      case DELTA -> (overSamples ? totalWeight > 0 : count > 1) ? sum : Double.NaN;
      case COUNT -> (double) count;
    };
  }

  /**
   * How far up or down rows that are yet to come could take the result. An average is left as it
   * is, since it tells how the device did for as long as it ran.
   */
  double reach(boolean upper) {
    boolean open =
        switch (reducer) {
          case MAX, COUNT -> upper;
          case MIN -> !upper;
          case LAST, DELTA -> true;
          case FIRST, MEAN, RMS, P95, P99 -> false;
        };
    return open ? (upper ? MOST_VALUE : -MOST_VALUE) : result(upper);
  }

  /** How far up or down the samples that are missing from a gap could have taken the result. */
  double reachInGap(boolean upper) {
    boolean extreme = reducer == Reducer.MAX || reducer == Reducer.MIN;
    return overSamples && extreme ? reach(upper) : result(upper);
  }

  /** Whether the result is one row's value, and not drawn from them all. */
  boolean isOneRow() {
    return Set.of(Reducer.MIN, Reducer.MAX, Reducer.FIRST, Reducer.LAST).contains(reducer);
  }

  /** When the row came that gave the result, or that did most to pull it down or push it up. */
  double seconds(boolean pulledDown) {
    return switch (reducer) {
      case MIN -> minSeconds;
      case MAX -> maxSeconds;
      case FIRST -> firstSeconds;
      case LAST -> lastSeconds;
      case RMS -> -min > max ? minSeconds : maxSeconds;
      case MEAN, P95, P99 -> pulledDown ? minSeconds : maxSeconds;
      case DELTA, COUNT -> Double.NaN;
    };
  }
}
