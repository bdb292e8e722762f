package dev.cellrig.reports.log;

import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.table.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows a log through its cycles and steps, and gives each step a count of its own. */
final class Schedule {
  private final Columns.@Nullable Measured count;
  private final Columns.@Nullable Measured cycles;
  private final Columns.@Nullable Measured stepTime;
  private final Label step;
  private final Label state;
  private final int indent;
  private double steps = Double.NaN;
  private double lastCount = Double.NaN;
  private double lastStepTime = Double.NaN;
  private double cycle = Double.NaN;
  private int direction;
  private boolean announced;

  /** A column of text that seldom changes. */
  private static final class Label {
    final int column;
    char[] last = {};

    Label(int column) {
      this.column = column;
    }

    boolean changes(Rows row) {
      if (column < 0
          || row.isEmpty(column)
          || Arrays.equals(last, 0, last.length, row.chars(), row.start(column), row.end(column))) {
        return false;
      }
      last = Arrays.copyOfRange(row.chars(), row.start(column), row.end(column));
      return true;
    }
  }

  Schedule(Header header, Columns columns) {
    this.count = columns.plain(Role.STEP_COUNT).orElse(null);
    this.cycles = columns.plain(Role.CYCLE).orElse(null);
    this.stepTime = columns.plain(Role.STEP_TIME).orElse(null);
    this.step = new Label(header.index(Role.STEP));
    this.state = new Label(header.index(Role.STATE));
    this.indent = header.indent();
  }

  /** Takes a cycle's or a step's row of a nested export. */
  void announce(Rows row) {
    announced = true;
    String number = row.text(indent - 2);
    cycle =
        number.matches("\\d{1,9}([.,]0+)?") ? Double.parseDouble(number.replace(',', '.')) : cycle;
    direction =
        row.cells().stream()
            .mapToInt(cell -> Vendor.direction(cell.value()))
            .filter(d -> d != 0)
            .findFirst()
            .orElse(0);
  }

  /** Fills in the row's step and cycle, and tells whether it begins a step. */
  boolean read(Rows row, double[] sample) {
    if (state.changes(row)) {
      direction = Vendor.direction(row.text(state.column));
    }
    double nowCycle = cycles == null ? cycle : cycles.read(row);
    boolean begins;
    if (count != null) {
      double now = count.read(row);
      begins = now != lastCount && !Double.isNaN(now);
      if (begins) {
        steps = now <= steps ? steps + 1 : now;
        lastCount = now;
      }
    } else {
      boolean again = stepTime == null ? nowCycle > cycle : startsAgain(row, stepTime);
      begins = step.changes(row) || announced || (again && !Double.isNaN(steps));
      if (begins) {
        steps = Double.isNaN(steps) ? 1 : steps + 1;
      }
    }
    announced = false;
    cycle = nowCycle;
    sample[Signal.STEP.slot()] = steps;
    sample[Signal.CYCLE.slot()] = cycle;
    return begins;
  }

  /** A loop of one step shows only in the step's time. */
  private boolean startsAgain(Rows row, Columns.Measured column) {
    double now =
        ClockText.seconds(row.chars(), row.start(column.index()), row.end(column.index()), 60);
    now = Double.isNaN(now) ? column.read(row) : now;
    boolean again = now < lastStepTime / 2;
    lastStepTime = now;
    return again;
  }

  /** 1 if the log's state says charging, -1 if discharging, and else 0. */
  int direction() {
    return direction;
  }
}
