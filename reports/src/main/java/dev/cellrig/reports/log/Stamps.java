package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.table.Rows;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads a column of calendar times as Unix time. */
final class Stamps {
  private static final double DAY = 86400;
  private static final double SPREADSHEET_DAYS_TO_1970 = 25569;

  private final int column;
  private final int clockColumn;
  private final Numbers numbers;
  private final Optional<ZoneId> zone;
  private final DateText date = new DateText();
  private final boolean isText;
  private DateText.Order order = DateText.Order.YMD;
  private boolean isOrderKnown = true;
  private boolean spansDays;
  private double last = Double.NaN;

  /** With a {@code clockColumn} other than -1, the time of day stands there. */
  Stamps(
      Table table,
      int column,
      int clockColumn,
      Numbers numbers,
      LogOptions options,
      Remarks remarks)
      throws IOException {
    this.column = column;
    this.clockColumn = clockColumn;
    this.numbers = numbers;
    this.zone = options.zone();
    String first = table.first(column);
    this.isText = date.read(first);
    boolean isLocal = isText ? Double.isNaN(date.offsetSeconds()) : numbers.read(first, "") < 1e5;
    if (options.dates().isPresent()) {
      order = options.dates().get();
    } else if (isText && !date.spellsItsOrder()) {
      findOrder(table, first, remarks);
    }
    if (isLocal && zone.isEmpty() && isOrderKnown) {
      remarks.note("the dates name no time zone, so they were read as UTC; --zone names another");
    }
  }

  /** Whether a cell is a calendar time with more to it than a day. */
  static boolean isStamp(String cell, Numbers numbers) {
    DateText date = new DateText();
    return date.read(cell) ? date.hasClock() : !Double.isNaN(ofNumber(numbers.read(cell, "")));
  }

  /**
   * Reads on until a date is possible in one order only, or only one order makes it the next day.
   */
  private void findOrder(Table table, String first, Remarks remarks) throws IOException {
    List<DateText.Order> possible = new ArrayList<>(List.of(DateText.Order.values()));
    DateText start = new DateText();
    start.read(first);
    possible.removeIf(each -> Double.isNaN(start.day(each)));
    try (Rows rows = table.rows()) {
      while (possible.size() > 1 && rows.next()) {
        if (date.read(rows.chars(), rows.start(column), rows.end(column))
            && date.day(possible.get(0)) != start.day(possible.get(0))
            && possible.stream().anyMatch(each -> !Double.isNaN(date.day(each)))) {
          possible.removeIf(each -> Double.isNaN(date.day(each)));
          Predicate<DateText.Order> isNextDay = each -> date.day(each) == start.day(each) + 1;
          if (!spansDays && possible.stream().anyMatch(isNextDay)) {
            possible.removeIf(isNextDay.negate());
          }
          spansDays = true;
        }
      }
    }
    order = possible.isEmpty() ? DateText.Order.DMY : possible.get(0);
    // No country writes the month first with dots.
    isOrderKnown =
        possible.size() <= 1
            || first.matches("\\d+\\.\\d+\\.\\d{4}.*")
            || (!spansDays && possible.stream().map(start::day).distinct().count() == 1);
    if (isOrderKnown) {
      remarks.note(
          "dates such as %s were read as with --dates %s"
              .formatted(Spelling.quote(first), order.name().toLowerCase(Locale.ROOT)));
    }
  }

  boolean isOrderKnown() {
    return isOrderKnown;
  }

  /** Whether the time between two rows is the same in any order that is possible. */
  boolean givesDurations() {
    return isOrderKnown || !spansDays;
  }

  int column() {
    return column;
  }

  /** The Unix time of a row, or NaN. */
  double read(Rows row) {
    if (!isText) {
      return ofCount(numbers.read(row, column, ""));
    }
    if (!date.read(row.chars(), row.start(column), row.end(column))) {
      return Double.NaN;
    }
    return ofDate(
        clockColumn < 0
            ? date.secondsOfDay()
            : ClockText.seconds(row.chars(), row.start(clockColumn), row.end(clockColumn), 3600));
  }

  /** The seconds from one cell to another. */
  double between(String from, String to) {
    double start = read(from);
    double seconds = read(to) - start;
    last = Double.NaN;
    return seconds;
  }

  private double read(String cell) {
    return !isText
        ? ofCount(numbers.read(cell, ""))
        : date.read(cell) ? ofDate(date.secondsOfDay()) : Double.NaN;
  }

  private double ofDate(double secondsOfDay) {
    double local = date.day(order) * DAY + secondsOfDay;
    return Double.isNaN(date.offsetSeconds()) ? inZone(local) : local - date.offsetSeconds();
  }

  private double ofCount(double count) {
    return count < 1e5 ? inZone(ofNumber(count)) : ofNumber(count);
  }

  /** From 1973 to 2100, days and Unix time in any unit do not overlap. */
  private static double ofNumber(double count) {
    if (count > 26_000 && count < 73_000) {
      return Math.rint((count - SPREADSHEET_DAYS_TO_1970) * DAY * 1000) / 1000;
    }
    for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000) {
      if (count / perSecond > 1e8 && count / perSecond < 4.2e9) {
        return count / perSecond;
      }
    }
    return Double.NaN;
  }

  private double inZone(double local) {
    if (zone.isEmpty() || Double.isNaN(local)) {
      return local;
    }
    LocalDateTime time = LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC);
    double unix = local - zone.get().getRules().getOffset(time).getTotalSeconds();
    ZoneOffsetTransition change = zone.get().getRules().getTransition(time);
    // When summer time ends an hour comes twice. A step back shows that this is the second.
    if (change != null && change.isOverlap() && unix < last - 5) {
      unix = local - change.getOffsetAfter().getTotalSeconds();
    }
    last = unix;
    return unix;
  }
}
