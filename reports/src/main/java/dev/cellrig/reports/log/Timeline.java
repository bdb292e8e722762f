package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.table.Rows;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds out how a log tells time, and reads each row's. */
final class Timeline {
  private static final double DAY = 86400;
  private static final List<String> UNITS = List.of("s", "min", "h", "d", "ms");
  private static final String ORDER_FLAGS = "--dates dmy or --dates mdy";

  private final Numbers numbers;
  private final @Nullable Stamps stamps;
  private final boolean byStamps;
  private final boolean isClock;
  private final int column;
  private final Scale scale;
  private final double pairSeconds;
  private final Remarks.RowCount midnights;
  private double origin = Double.NaN;
  private double lastClock = Double.NaN;
  private double daysSeconds;

  Timeline(Table table, Columns columns, Numbers numbers, LogOptions options, Remarks remarks)
      throws IOException {
    this.numbers = numbers;
    this.midnights = remarks.count("the clock passes midnight, so a day was added");
    Header header = table.header();
    int time = header.only(Role.TIME);
    int date = header.index(Role.DATE);
    String firstTime = table.first(time);
    String firstDate = table.first(date);
    DateText text = new DateText();
    boolean clock = firstTime.contains(":");
    boolean clockOfDate =
        clock
            && text.read(firstDate)
            && !text.hasClock()
            && header.heading(time).name().matches("time|zeit");
    // No test lasts the 31 years from which a count of seconds is taken for Unix time.
    boolean isUnix =
        numbers.read(firstTime, "") > 1e9
            && Stamps.isStamp(firstTime, numbers)
            && options.unit(Role.TIME).isEmpty()
            && table.unitName(time).matches("(?i)s?");
    if (text.read(firstTime) || isUnix) {
      date = time;
      time = -1;
    } else if (time < 0 && !Stamps.isStamp(firstDate, numbers) && !text.read(firstDate)) {
      // A "timestamp" that counts from the start.
      time = date;
      date = -1;
    } else if (time >= 0 && !clockOfDate && !Stamps.isStamp(firstDate, numbers)) {
      date = -1;
    }
    this.byStamps = time < 0 || clockOfDate;
    this.stamps =
        date < 0
            ? null
            : new Stamps(table, date, clockOfDate ? time : -1, numbers, options, remarks);
    this.column = byStamps ? date : time;
    this.isClock = !byStamps && table.first(column).contains(":");
    if (stamps != null && !stamps.isOrderKnown()) {
      String doubt =
          "in dates such as "
              + Spelling.quote(table.first(date))
              + " either the day or the month may come first";
      if (byStamps && !stamps.givesDurations()) {
        throw header.cells().get(date).error(doubt + "; settle it with " + ORDER_FLAGS);
      }
      remarks.note(doubt + ", so Unix time was left out; " + ORDER_FLAGS + " settles it");
    }
    Optional<Scale> stated = byStamps ? Optional.empty() : columns.stated(Role.TIME, column);
    this.pairSeconds =
        stated.map(Scale::factor).filter(f -> f == 60 || f == 3600).orElse(Double.NaN);
    this.scale =
        byStamps || isClock
            ? new Scale(byStamps ? "dates" : "h:min:s", 1, 0)
            : stated
                .or(() -> byDates(table, remarks))
                .orElseGet(() -> columns.assumed(Role.TIME, column));
    columns.tell(Role.TIME, column, scale);
  }

  /** The unit in which the time column keeps step with the dates. */
  private Optional<Scale> byDates(Table table, Remarks remarks) {
    List<String> times = table.head(column);
    if (stamps == null || times.size() < 2 || !stamps.givesDurations()) {
      return Optional.empty();
    }
    List<String> dates = table.head(stamps.column());
    // The median, since a pause stops the test's time but not the calendar.
    int stride = Math.max(1, times.size() / 5);
    double[] ratios =
        IntStream.range(stride, times.size())
            .mapToDouble(
                i ->
                    stamps.between(dates.get(i - stride), dates.get(i))
                        / (numbers.read(times.get(i), "")
                            - numbers.read(times.get(i - stride), "")))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double ratio = ratios.length == 0 ? 0 : ratios[ratios.length / 2];
    Optional<Scale> found =
        UNITS.stream()
            .map(unit -> Scale.of(unit, Role.TIME).orElseThrow())
            .filter(unit -> ratio > unit.factor() / 2 && ratio < unit.factor() * 2)
            .findFirst();
    found.ifPresent(
        unit ->
            remarks.note(
                "%s names no unit; the dates show that it is in %s"
                    .formatted(table.header().quoted(column), unit.unit())));
    return found;
  }

  /** Fills in the row's time and Unix time, and tells whether it has a time. */
  boolean read(Rows row, double[] sample) {
    double unix = stamps == null ? Double.NaN : stamps.read(row);
    double seconds;
    if (byStamps) {
      origin = Double.isNaN(origin) ? unix : origin;
      seconds = unix - origin;
    } else if (isClock) {
      seconds =
          pastMidnight(
              row, ClockText.seconds(row.chars(), row.start(column), row.end(column), pairSeconds));
    } else {
      seconds = scale.toSi(numbers.read(row, column, scale.unit()));
    }
    sample[Signal.TIME.slot()] = Math.rint(seconds * 1e6) / 1e6;
    sample[Signal.UNIX_TIME.slot()] = stamps != null && stamps.isOrderKnown() ? unix : Double.NaN;
    return !Double.isNaN(seconds);
  }

  private double pastMidnight(Rows row, double clock) {
    if (lastClock > DAY - 3600 && lastClock < DAY && clock < 3600) {
      daysSeconds += DAY;
      midnights.add(row);
    }
    lastClock = Double.isNaN(clock) ? lastClock : clock;
    return clock + daysSeconds;
  }

  int column() {
    return column;
  }

  /** Why a row has no time. */
  BadInputException refusal(Rows row) {
    String cell = row.text(column);
    if (isClock && !Double.isNaN(ClockText.seconds(cell, 60))) {
      return new BadInputException(
          row.at(column),
          Spelling.quote(cell)
              + " may begin with hours or with minutes; settle it with --unit time=h or --unit time=min");
    }
    if (byStamps && new DateText().read(cell)) {
      return new BadInputException(
          row.at(column),
          Spelling.quote(cell)
              + " is no date and time in the order that was taken; mend it, or name the order with "
              + ORDER_FLAGS);
    }
    return numbers.refusal(row, column, Role.TIME);
  }
}
