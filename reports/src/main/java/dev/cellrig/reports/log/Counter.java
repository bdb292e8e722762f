package dev.cellrig.reports.log;

import dev.cellrig.scenarios.table.Rows;
import java.util.List;
import java.util.function.BiFunction;

/** Makes one net count of charge or energy from a cycler's counters, which start again at times. */
final class Counter {
  private final List<Part> parts;
  private final boolean asItIs;
  private final Remarks.RowCount lost;
  private final Remarks.RowCount unreadable;
  private double net;
  private int stepDirection;
  private boolean isLost;

  /** Which way a counter's rise moves the net count. */
  private enum Sense {
    SIGNED,
    IN,
    OUT,
    WITH_CURRENT
  }

  private static final class Part {
    final Columns.Measured column;
    final Sense sense;
    final int sign;
    double last = Double.NaN;

    Part(Columns.Measured column, Sense sense, int sign) {
      this.column = column;
      this.sense = sense;
      this.sign = sign;
    }
  }

  /**
   * Chooses among the counters that the log has.
   *
   * @param roles the signed one, those for in and for out, and the one that counts both ways
   * @param sign -1 if the log counts discharge as positive
   */
  Counter(Columns columns, List<Role> roles, int sign, boolean standard, Remarks remarks) {
    BiFunction<Integer, Sense, Part> part =
        (role, sense) -> new Part(columns.optional(roles.get(role)).orElseThrow(), sense, sign);
    if (columns.has(roles.get(0))) {
      parts = List.of(part.apply(0, Sense.SIGNED));
    } else if (columns.has(roles.get(1)) && columns.has(roles.get(2))) {
      parts = List.of(part.apply(1, Sense.IN), part.apply(2, Sense.OUT));
    } else {
      parts = columns.has(roles.get(3)) ? List.of(part.apply(3, Sense.WITH_CURRENT)) : List.of();
    }
    this.asItIs = standard && columns.has(roles.get(0));
    this.unreadable =
        remarks.count(
            "the %s counter is no number, and was left empty".formatted(roles.get(0).key()));
    this.lost =
        remarks.count(
            "the %s counter has no sign and the current changes its own within a step, so the counter was left out from here"
                .formatted(roles.get(0).key()));
  }

  /**
   * The net count at a row, or NaN.
   *
   * @param flow the current or the power
   * @param seconds since the row before
   */
  double read(Rows row, double flow, double seconds, boolean newStep) {
    if (asItIs) {
      return parts.get(0).sign * parts.get(0).column.read(row) + 0.0;
    }
    if (parts.isEmpty() || isLost) {
      return Double.NaN;
    }
    int before = newStep ? 0 : stepDirection;
    stepDirection = flow > 0 ? 1 : flow < 0 ? -1 : before;
    boolean known = true;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      double value = part.column.read(row);
      if (Double.isNaN(value)) {
        known = false;
        if (!Numbers.isAbsent(row, part.column.index())) {
          unreadable.add(row);
        }
        continue;
      }
      int way =
          switch (part.sense) {
            case SIGNED -> part.sign;
            case IN -> 1;
            case OUT -> -1;
            case WITH_CURRENT -> stepDirection;
          };
      value = part.sense == Sense.SIGNED ? value : Math.abs(value);
      boolean anew = startsAnew(part, value, way * flow * seconds, newStep);
      if (part.sense == Sense.WITH_CURRENT
          && before * stepDirection < 0
          && !anew
          && value > part.last) {
        isLost = true;
        lost.add(row);
        return Double.NaN;
      }
      net += way * (anew ? value : value - part.last);
      part.last = value;
    }
    return known ? net : Double.NaN;
  }

  /** Where a counter may have been reset, the reading that is nearer to what flowed is taken. */
  private static boolean startsAnew(Part part, double value, double flowed, boolean newStep) {
    boolean unsigned = part.sense != Sense.SIGNED;
    if (Double.isNaN(part.last) || (unsigned && value < part.last / 2)) {
      return true;
    }
    double expected = unsigned ? Math.max(0, flowed) : flowed;
    return (newStep || value == 0 || (unsigned && value < part.last))
        && Math.abs(value - expected) < Math.abs(value - part.last - expected);
  }
}
