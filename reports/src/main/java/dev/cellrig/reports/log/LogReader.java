package dev.cellrig.reports.log;

import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.table.Rows;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through a table's rows once: it passes on the measurements, and accounts for the others. */
final class LogReader {
  // More rows than this at one time are no jitter, but a clock that was set back.
  private static final int MOST_HELD_IN_A_RUN = 10;

  private final Table table;
  private final LogOptions options;
  private final Remarks remarks;
  private final Numbers numbers;
  private final Timeline timeline;
  private final Columns.Measured voltage;
  private final Columns.@Nullable Measured current;
  private final Readings readings;
  private final Remarks.RowCount text;
  private final Remarks.RowCount unmeasured;
  private final Remarks.RowCount temperatureOnly;
  private final Remarks.RowCount partial;
  private final Remarks.RowCount cut;
  private final Remarks.RowCount maybeCut;
  private final Remarks.RowCount held;
  private final double[] sample = Signal.emptySample();
  private final boolean[] known = new boolean[Signal.COUNT];
  private @Nullable BadInputException unlessFooter;
  private double firstSeconds = Double.NaN;
  private double lastSeconds = Double.NaN;
  private long count;
  private long heldInRun;
  private int fewestCells = Integer.MAX_VALUE;
  private int lastCellLength;

  LogReader(Table table, LogOptions options, Remarks remarks) throws IOException {
    this.table = table;
    this.options = options;
    this.remarks = remarks;
    this.numbers = Numbers.of(table, options, remarks);
    Columns columns = new Columns(table, numbers, options, remarks);
    this.timeline = new Timeline(table, columns, numbers, options, remarks);
    this.voltage = columns.main(Role.VOLTAGE).orElseThrow();
    this.current = columns.main(Role.CURRENT).orElse(null);
    this.readings = new Readings(table.header(), columns, numbers, options, remarks);
    columns.report();
    if (current == null) {
      remarks.note("no current is logged");
    } else if (options.dischargeIsPositive().isEmpty() && !table.header().vendor().standard()) {
      remarks.note("positive current was taken to charge; --positive discharge turns it round");
    }
    this.text = remarks.count("left out as text, such as a footer or a repeated header");
    this.unmeasured = remarks.count("left out, with neither voltage nor current");
    this.temperatureOnly =
        remarks.count(
            "left out, with only a temperature, which goes to the next row if that has none");
    this.partial =
        remarks.count(
            (options.keepsPartialRows() ? "kept" : "left out")
                + ", with only one of voltage and current");
    this.cut = remarks.count("left out, since the file ends in the middle of it");
    this.maybeCut =
        remarks.count(
            "kept, but it has no line end and its last cell is short, so it may have been cut");
    this.held = remarks.count("time steps back, so the previous row's time was given");
  }

  LogFacts read(RecordSink sink) throws IOException {
    try (Rows rows = table.rows()) {
      while (rows.next()) {
        if (table.isOuter(rows)) {
          readings.announce(rows);
        } else if (take(rows)) {
          for (int slot = 0; slot < known.length; slot++) {
            known[slot] |= !Double.isNaN(sample[slot]);
          }
          sink.sample(sample);
        }
      }
    }
    Text top = table.header().cells().get(timeline.column());
    if (count == 0) {
      throw unlessFooter != null
          ? unlessFooter
          : top.error("no row below this header holds a time with a measurement");
    }
    if (count > 2 && lastSeconds == firstSeconds) {
      throw top.error(
          "time never passes the first row's; put the rows in order, or name another column with --column time=NAME");
    }
    readings.report(remarks);
    Set<Signal> signals = EnumSet.allOf(Signal.class);
    signals.removeIf(signal -> !known[signal.slot()]);
    return new LogFacts(
        table.header().vendor().name(),
        count,
        Collections.unmodifiableSet(signals),
        remarks.notes(),
        remarks.warnings());
  }

  private boolean take(Rows row) {
    double volts = voltage.read(row);
    double amps = current == null ? Double.NaN : current.read(row);
    boolean whole = !Double.isNaN(volts) && (current == null || !Double.isNaN(amps));
    boolean measured = !Double.isNaN(volts) || !Double.isNaN(amps);
    if (isComment(row)) {
      text.add(row);
      return false;
    }
    boolean timed = timeline.read(row, sample);
    if (isCut(row, whole && timed)) {
      cut.add(row);
      return false;
    }
    if (!timed) {
      passUntimed(row, measured);
      return false;
    }
    if (unlessFooter != null) {
      throw unlessFooter;
    }
    if (table.isPartedByCommas() && row.filled() > table.header().cells().size()) {
      throw new BadInputException(
          row.at(table.header().cells().size()),
          "this row has more cells than the header; with decimal commas, part the cells by semicolons");
    }
    if (!whole && !takeIncomplete(row, volts, amps)) {
      return false;
    }
    int length = row.end(row.size() - 1) - row.start(row.size() - 1);
    if (row.isUnfinished() && length < lastCellLength) {
      maybeCut.add(row);
    }
    fewestCells = Math.min(fewestCells, row.size());
    lastCellLength = length;
    readings.fill(row, volts, amps, advance(row), sample);
    count++;
    return true;
  }

  private boolean isCut(Rows row, boolean isReadable) {
    return row.endsText()
        && count > 0
        && (Numbers.startsAsNumber(row, 0) || Numbers.startsAsNumber(row, timeline.column()))
        && (row.size() < fewestCells || (row.isUnfinished() && !isReadable));
  }

  private static boolean isComment(Rows row) {
    return !row.isEmpty(0)
        && row.chars()[row.start(0)] == '#'
        && !row.text(0).matches("#(#+|N/A|\\S+[!?])");
  }

  /** Numbers without a time are a footer's totals if no row follows them, and else a fault. */
  private void passUntimed(Rows row, boolean measured) {
    if (measured && Numbers.startsAsNumber(row, timeline.column())) {
      throw timeline.refusal(row);
    }
    if (unlessFooter == null && (measured || Numbers.startsAsNumber(row, voltage.index()))) {
      unlessFooter = timeline.refusal(row);
    }
    text.add(row);
  }

  private boolean takeIncomplete(Rows row, double volts, double amps) {
    if (Double.isNaN(volts) && !Numbers.isAbsent(row, voltage.index())) {
      throw numbers.refusal(row, voltage.index(), Role.VOLTAGE);
    }
    if (current != null && Double.isNaN(amps) && !Numbers.isAbsent(row, current.index())) {
      throw numbers.refusal(row, current.index(), Role.CURRENT);
    }
    if (Double.isNaN(volts) && Double.isNaN(amps)) {
      (readings.keepTemperature(row) ? temperatureOnly : unmeasured).add(row);
      return false;
    }
    partial.add(row);
    return options.keepsPartialRows();
  }

  /** Keeps time from falling, and gives the seconds since the row before. */
  private double advance(Rows row) {
    double now = sample[Signal.TIME.slot()];
    if (now < lastSeconds) {
      held.add(row);
      if (++heldInRun == MOST_HELD_IN_A_RUN && remarks.warnings().isEmpty()) {
        remarks.warn(
            "time stays behind an earlier row's for many rows around line %s, so they all have one time; if the column starts again at each step or test, name another with --column time=NAME, and if summer time ended, give --zone"
                .formatted(row.at(0).line()));
      }
      sample[Signal.TIME.slot()] = lastSeconds;
      return 0;
    }
    double seconds = count == 0 ? 0 : now - lastSeconds;
    firstSeconds = count == 0 ? now : firstSeconds;
    lastSeconds = now;
    heldInRun = 0;
    return seconds;
  }
}
