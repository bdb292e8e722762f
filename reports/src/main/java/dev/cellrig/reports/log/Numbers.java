package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.table.Rows;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the numbers of one table. */
final class Numbers {
  private static final double LARGEST = 1e30;
  private static final double[] POWERS = DoubleStream.iterate(1, p -> p * 10).limit(23).toArray();
  private static final Pattern ABSENT = Pattern.compile("(?i)|#?n/?a|[-+]?nan|null|none|-+|[–—]");
  private static final Pattern MARKED =
      Pattern.compile("[-+−]?[\\d.,' \u202F]*([.,])\\d+(?:[eE][-+]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([ ,.'’\u202F])\\d{3}(?:\\2\\d{3})*)([.,]\\d+)?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([°\\p{L}]{1,4})");

  private final boolean isSettled;
  private final char mark;

  private Numbers(char mark, boolean isSettled) {
    this.mark = mark;
    this.isSettled = isSettled;
  }

  /** Tells the mark from the first cell that could not be a number in thousands. */
  static Numbers of(Table table, LogOptions options, Remarks remarks) {
    if (options.decimalMark().isPresent()) {
      return new Numbers(options.decimalMark().get(), true);
    }
    Header header = table.header();
    IntStream main = Stream.of(Role.VOLTAGE, Role.CURRENT, Role.TIME).mapToInt(header::index);
    char mark =
        IntStream.concat(main, IntStream.range(0, header.cells().size()))
            .mapToObj(table::head)
            .flatMap(List::stream)
            .filter(cell -> !MAYBE_THOUSANDS.matcher(cell).matches())
            .map(MARKED::matcher)
            .filter(cell -> cell.matches() && cell.group().indexOf(cell.group(1)) == cell.start(1))
            .map(cell -> cell.group(1).charAt(0))
            .findFirst()
            .orElse('.');
    if (mark == ',') {
      remarks.note("the decimal mark is a comma");
    }
    return new Numbers(mark, false);
  }

  static boolean startsAsNumber(Rows row, int cell) {
    int end = row.end(cell);
    for (int at = row.start(cell); at < end; at++) {
      if ("-+−.,'".indexOf(row.chars()[at]) < 0) {
        return row.chars()[at] >= '0' && row.chars()[at] <= '9';
      }
    }
    return false;
  }

  /** Whether a cell says that nothing was measured. */
  static boolean isAbsent(Rows row, int cell) {
    return row.isEmpty(cell) || ABSENT.matcher(row.text(cell)).matches();
  }

  /** A cell's number, or NaN. The cell may repeat the column's unit. */
  double read(Rows row, int cell, String unit) {
    int start = row.start(cell);
    int end = row.end(cell);
    double value = plain(row.chars(), start, end);
    return Double.isNaN(value) && start < end ? read(row.text(cell), unit) : value;
  }

  double read(String cell, String unit) {
    // A spreadsheet keeps a number as text by an apostrophe before it.
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('−', '-')
            .substring(cell.startsWith("'") ? 1 : 0);
    Matcher suffixed = WITH_UNIT.matcher(text);
    if (text.length() < 100 && suffixed.matches() && suffixed.group(2).equalsIgnoreCase(unit)) {
      text = suffixed.group(1);
    }
    Matcher grouped = GROUPED.matcher(text);
    if (text.length() < 100
        && grouped.matches()
        && grouped.group(2).charAt(0) != mark
        && (isSettled || !MAYBE_THOUSANDS.matcher(text).matches())) {
      text =
          grouped.group(1).replace(grouped.group(2), "")
              + Objects.requireNonNullElse(grouped.group(3), "");
    } else if (!isSettled && !MAYBE_THOUSANDS.matcher(text).matches()) {
      // A spreadsheet converts only the cells that it took for numbers, and so mixes the marks.
      text = text.replace(mark == ',' ? '.' : ',', mark);
    }
    return plain(text.toCharArray(), 0, text.length());
  }

  /** Exact up to 15 digits, and otherwise within the last bit or two. */
  private double plain(char[] chars, int from, int to) {
    boolean negative = from < to && chars[from] == '-';
    int at = negative || (from < to && chars[from] == '+') ? from + 1 : from;
    int first = at;
    long digits = 0;
    int exponent = 0;
    boolean marked = false;
    for (; at < to; at++) {
      char c = chars[at];
      if (c >= '0' && c <= '9') {
        if (digits < 100_000_000_000_000_000L) {
          digits = digits * 10 + (c - '0');
          exponent -= marked ? 1 : 0;
        } else {
          exponent += marked ? 0 : 1;
        }
      } else if (c == mark && !marked) {
        marked = true;
      } else {
        break;
      }
    }
    if (at - first == (marked ? 1 : 0)) {
      return Double.NaN;
    }
    if (at < to) {
      int power = power(chars, at, to);
      if (power == Integer.MIN_VALUE) {
        return Double.NaN;
      }
      exponent += power;
    }
    int size = Math.abs(exponent);
    double scale = size < POWERS.length ? POWERS[size] : Math.pow(10, size);
    double value = exponent < 0 ? digits / scale : digits * scale;
    return value < LARGEST ? (negative ? 0 - value : value) : Double.NaN;
  }

  private static int power(char[] chars, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && chars[at] == '-';
    at += negative || (at < to && chars[at] == '+') ? 1 : 0;
    if ((chars[from] | 0x20) != 'e' || at == to || to - at > 4) {
      return Integer.MIN_VALUE;
    }
    int power = 0;
    for (; at < to; at++) {
      if (chars[at] < '0' || chars[at] > '9') {
        return Integer.MIN_VALUE;
      }
      power = power * 10 + (chars[at] - '0');
    }
    return negative ? -power : power;
  }

  /** Why a cell is no number. */
  BadInputException refusal(Rows row, int cell, Role role) {
    String text = row.text(cell);
    String quoted = Spelling.quote(text);
    String message;
    if (MAYBE_THOUSANDS.matcher(text).matches()) {
      message =
          quoted
              + " may have a decimal mark or a thousands separator; settle it with --decimal comma or --decimal point";
    } else if (MARKED.matcher(text).matches() && text.indexOf(mark == ',' ? '.' : ',') >= 0) {
      message =
          "%s does not go with the decimal %s; use one mark throughout, and name it with --decimal"
              .formatted(quoted, mark == ',' ? "comma" : "point");
    } else {
      message =
          "expected the %s, but found %s; mend the cell or remove the row"
              .formatted(role.key(), text.isEmpty() ? "nothing" : quoted);
    }
    return new BadInputException(row.at(cell), message);
  }
}
