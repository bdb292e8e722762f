package dev.cellrig.reports.html;

import dev.cellrig.reports.verdict.Responses;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;

/** {@link Display}'s numbers as the page sets them: a dash for no value, and true minus signs. */
final class Figures {
  static final String NONE = "–";

  private Figures() {}

  static String of(double value, Dimension dimension) {
    return of(value, dimension, 4);
  }

  static String of(double value, Dimension dimension, int digits) {
    return Double.isFinite(value) ? signed(Display.of(value, dimension, digits)) : NONE;
  }

  static String range(double min, double max, Dimension dimension) {
    return Double.isFinite(min) || Double.isFinite(max)
        ? of(min, dimension) + " to " + of(max, dimension)
        : NONE;
  }

  static String duration(double seconds) {
    return Double.isFinite(seconds) ? Display.duration(seconds) : NONE;
  }

  static String response(double seconds) {
    return Double.isFinite(seconds)
        ? (seconds < 0 ? "−" : "") + Responses.time(Math.abs(seconds))
        : NONE;
  }

  /** In groups of three with narrow spaces, which no locale misreads. */
  static String count(long count) {
    String digits = Long.toString(count);
    return count < 10_000 ? digits : digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u202F");
  }

  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String signed(String number) {
    return number.startsWith("-") ? "−" + number.substring(1) : number;
  }

  /** A message, which has no full stop and may start in lower case, as a sentence. */
  static String sentence(String message) {
    if (message.isEmpty()) {
      return message;
    }
    // A first word such as "rms(voltage)" or "hppc.r10" is a name, and keeps its case.
    boolean word = message.matches("(?s)[a-z]+[ ,:].*");
    String text = word ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message;
    return text.matches("(?s).*[.?!…]") ? text : text + ".";
  }
}
