package dev.cellrig.reports.log;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Takes a date with its time of day apart, however it is spelled. A formatter needs the pattern
 * beforehand, and takes most of the microsecond that a row may cost.
 */
final class DateText {
  /** The order of day, month and year. */
  enum Order {
    DMY,
    MDY,
    YMD
  }

  private static final List<String> MONTHS =
      List.of(
          "jan",
          "feb",
          "mar mär mrz",
          "apr",
          "may mai",
          "jun",
          "jul",
          "aug",
          "sep",
          "oct okt",
          "nov",
          "dec dez");

  // The three parts of the date, and then hours, minutes and seconds.
  private final int[] parts = new int[6];
  private int dateParts;
  private int clockParts;
  private int namedMonth;
  private boolean yearFirst;
  private double fraction;
  private double offsetSeconds;
  private char[] chars = {};
  private int at;
  private int end;

  boolean read(String text) {
    return read(text.toCharArray(), 0, text.length());
  }

  /** Takes a text, and tells whether it has the shape of a date. */
  boolean read(char[] text, int from, int to) {
    chars = text;
    at = from;
    end = to;
    Arrays.fill(parts, 0);
    dateParts = 0;
    clockParts = 0;
    namedMonth = -1;
    yearFirst = false;
    fraction = 0;
    offsetSeconds = Double.NaN;
    while (at < end) {
      char c = chars[at];
      if (isDigit(at)) {
        if (!number()) {
          return false;
        }
      } else if ((c | 0x20) == 'e' && at > from && isDigit(at - 1)) {
        // A number's exponent.
        return false;
      } else if (c >= 'A' && Character.isLetter(c)) {
        word();
      } else if ((c == '+' || c == '-') && clockParts > 1 && dateParts == 3 && isDigit(at + 1)) {
        offset(c == '-' ? -1 : 1);
      } else {
        at++;
      }
    }
    return dateParts == 3 && clockParts != 1 && parts[3] <= 24 && parts[4] < 60 && parts[5] <= 60;
  }

  private boolean number() {
    int start = at;
    int value = digits(8);
    int length = at - start;
    if (length == 8 && dateParts == 0) {
      // As in 20240131T101500. Without its time of day it is taken for a number.
      if (!is(at, 'T')
          && !is(at, ' ')
          && !is(at, '_')
          && !(end - start == 14
              && value / 1_000_000 == 20
              && IntStream.range(at, end).allMatch(this::isDigit))) {
        return false;
      }
      yearFirst = true;
      spread(value, 0);
      dateParts = 3;
    } else if (length == 6 && dateParts == 3 && clockParts == 0) {
      spread(value, 3);
      clockParts = 3;
      fraction();
    } else if (length > 4 || (dateParts == 3 && clockParts == 3)) {
      return false;
    } else if (dateParts == 3 || is(at, ':') || is(start - 1, ':')) {
      if (clockParts == 3) {
        return false;
      }
      parts[3 + clockParts++] = value;
      if (clockParts == 3) {
        fraction();
      }
    } else {
      yearFirst |= dateParts == 0 && length == 4;
      parts[dateParts++] = value;
    }
    return true;
  }

  private void spread(int packed, int first) {
    parts[first] = packed / 10_000;
    parts[first + 1] = packed / 100 % 100;
    parts[first + 2] = packed % 100;
  }

  private void fraction() {
    if ((is(at, '.') || is(at, ',') || is(at, ':')) && isDigit(at + 1)) {
      double scale = 1;
      for (at++; isDigit(at) && scale < 1e15; at++) {
        fraction = fraction * 10 + (chars[at] - '0');
        scale *= 10;
      }
      fraction /= scale;
    }
  }

  private void offset(int sign) {
    int start = ++at;
    int value = digits(4);
    int minutes = at - start > 2 ? value / 100 * 60 + value % 100 : value * 60;
    if (is(at, ':')) {
      at++;
      minutes += digits(2);
    }
    offsetSeconds = sign * minutes * 60;
  }

  /** Words that mean nothing here, such as weekdays, are passed over. */
  private void word() {
    int start = at;
    while (at < end && Character.isLetter(chars[at])) {
      at++;
    }
    int length = at - start;
    int first = chars[start] | 0x20;
    if (length <= 2 && clockParts > 0 && (first == 'a' || first == 'p')) {
      parts[3] = parts[3] % 12 + (first == 'p' ? 12 : 0);
    } else if (length == 1 && first == 'z') {
      offsetSeconds = 0;
    } else if (length >= 3) {
      String word = new String(chars, start, 3).toLowerCase(Locale.ROOT);
      offsetSeconds = word.equals("utc") || word.equals("gmt") ? 0 : offsetSeconds;
      for (int month = 0; month < 12 && dateParts < 3; month++) {
        if (MONTHS.get(month).contains(word)) {
          namedMonth = dateParts;
          parts[dateParts++] = month + 1;
        }
      }
    }
  }

  private int digits(int most) {
    int value = 0;
    for (int stop = at + most; at < stop && isDigit(at); at++) {
      value = value * 10 + (chars[at] - '0');
    }
    return value;
  }

  private boolean isDigit(int index) {
    return index < end && chars[index] >= '0' && chars[index] <= '9';
  }

  private boolean is(int index, char c) {
    return index >= 0 && index < end && chars[index] == c;
  }

  /** Whether it can be read in one order only, whatever its numbers are. */
  boolean spellsItsOrder() {
    return yearFirst || namedMonth >= 0;
  }

  /** The days since 1970, or NaN if there is no such date in that order. */
  double day(Order assumed) {
    Order order =
        yearFirst ? Order.YMD : namedMonth == 0 ? Order.MDY : namedMonth == 1 ? Order.DMY : assumed;
    int year = parts[order == Order.YMD ? 0 : 2];
    int month = parts[order == Order.MDY ? 0 : 1];
    int day = parts[order == Order.YMD ? 2 : order == Order.MDY ? 1 : 0];
    year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
    return year < 1900
            || month < 1
            || month > 12
            || day < 1
            || day > Month.of(month).length(Year.isLeap(year))
        ? Double.NaN
        : (double) LocalDate.of(year, month, day).toEpochDay();
  }

  boolean hasClock() {
    return clockParts > 0;
  }

  double secondsOfDay() {
    return parts[3] * 3600 + parts[4] * 60 + parts[5] + fraction;
  }

  /** How far it is ahead of UTC, or NaN if it does not say. */
  double offsetSeconds() {
    return offsetSeconds;
  }
}
