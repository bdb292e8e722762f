package dev.cellrig.scenarios.table;

import dev.cellrig.scenarios.units.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading taken apart: "Current / mA", "current (mA)", "I [mA]" or "current_mA".
 *
 * @param unitName as written, which may be no known unit; empty if there is none
 */
public record Heading(String name, String unitName) {
  private static final Pattern BRACKETED = Pattern.compile("(.*?)[/(\\[]([^/()\\[\\]]+)[)\\]]?");
  private static final Pattern SUFFIXED = Pattern.compile("(.*)[_ ]([^_ ]+)");
  private static final Pattern AMP_HOURS = Pattern.compile("(?i)(amp|watt)[ _](h)");
  private static final Set<String> TIMES =
      Set.of("time", "t", "testtime", "elapsed", "elapsedtime", "seconds", "secs", "cycsecs");
  private static final Set<String> LEVELS = Set.of("current", "i", "power", "p", "load", "value");
  private static final Set<String> RATES = Set.of("crate", "rate", "c");

  public static Heading of(String cell) {
    // Normalising turns the wide brackets of East Asian keyboards into plain ones.
    String text =
        AMP_HOURS
            .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
            .replaceFirst("$1-$2")
            .replaceFirst("^#", "")
            .strip();
    Matcher bracketed = BRACKETED.matcher(text);
    if (text.length() < 200 && bracketed.matches()) {
      return new Heading(letters(bracketed.group(1)), bracketed.group(2).strip());
    }
    Matcher suffixed = SUFFIXED.matcher(text);
    if (text.length() < 200 && suffixed.matches() && unit(suffixed.group(2)).isPresent()) {
      return new Heading(letters(suffixed.group(1)), suffixed.group(2));
    }
    String name = letters(text);
    return new Heading(name, RATES.contains(name) ? "C" : "");
  }

  /** The unit in a cell of a row of units, which may stand in brackets. A dash is none. */
  public static String unitIn(String cell) {
    return cell.replaceAll("^[(\\[]|[)\\]]$", "").strip().replaceFirst("^-$", "");
  }

  public Optional<Unit> unit() {
    return unit(unitName);
  }

  /** A header in capitals means milliamperes by MA. Only megawatts are real enough to be kept. */
  private static Optional<Unit> unit(String name) {
    return Unit.named(name.matches("(?!MW)[A-Z]+") ? name.toLowerCase(Locale.ROOT) : name);
  }

  /** A text in lower case, with only its letters and digits. */
  public static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}0-9]", "");
  }

  public boolean isTime() {
    return TIMES.contains(name);
  }

  public boolean isDuration() {
    return name.equals("duration");
  }

  public boolean isLevel() {
    return LEVELS.contains(name) || RATES.contains(name);
  }

  public boolean isVoltage() {
    return name.equals("voltage");
  }
}
