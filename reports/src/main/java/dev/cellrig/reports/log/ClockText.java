package dev.cellrig.reports.log;

import dev.cellrig.scenarios.table.Heading;

/** Reads a duration such as {@code 25:21:00}, {@code 0d 00:00:5.05} or {@code 1:02:03:500}. */
final class ClockText {
  private ClockText() {}

  /**
   * The seconds, or NaN.
   *
   * @param pairSeconds what the first part of {@code 12:34} counts; NaN if that is not known
   */
  static double seconds(char[] chars, int from, int to, double pairSeconds) {
    double days = 0;
    double total = 0;
    int colons = 0;
    int at = from;
    while (true) {
      int start = at;
      double part = 0;
      for (; at < to && isDigit(chars[at]); at++) {
        part = part * 10 + (chars[at] - '0');
      }
      if (at == start || at - start > 12) {
        return Double.NaN;
      }
      if (at < to && chars[at] == ':' && colons < 2) {
        total = (total + part) * 60;
        colons++;
        at++;
      } else if (colons == 0 && start == from) {
        days = part;
        while (at < to && " .,-dDaAyYsS".indexOf(chars[at]) >= 0) {
          at++;
        }
      } else if (colons == 0) {
        return Double.NaN;
      } else {
        // With a fraction, two parts are minutes and seconds, as a spreadsheet shortens a time.
        boolean hasFraction =
            at + 1 < to && ".,:".indexOf(chars[at]) >= 0 && isDigit(chars[at + 1]);
        double scale = 1;
        for (at += hasFraction ? 1 : 0; at < to && isDigit(chars[at]); at++) {
          part = part * 10 + (chars[at] - '0');
          scale *= 10;
        }
        total = (total + part / scale) * (colons == 1 && !hasFraction ? pairSeconds / 60 : 1);
        return days * 86400 + (at == to ? total : ofDay(total, new String(chars, at, to - at)));
      }
    }
  }

  static double seconds(String text, double pairSeconds) {
    return seconds(text.toCharArray(), 0, text.length(), pairSeconds);
  }

  private static double ofDay(double seconds, String half) {
    return switch (Heading.letters(half)) {
      case "am" -> seconds % 43200;
      case "pm" -> seconds % 43200 + 43200;
      default -> Double.NaN;
    };
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
