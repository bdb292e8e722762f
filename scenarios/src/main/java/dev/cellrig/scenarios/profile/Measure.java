package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The mechanical quantities of a vehicle. They stand apart from the language's units, where "m" is
 * a minute, and no expression takes them.
 */
enum Measure {
  MASS("a mass such as 1500 kg, in kg, t or lb"),
  AREA("an area such as 2.2 m², in m² or ft²"),
  DENSITY("a density such as 1.2 kg/m³");

  private static final Pattern AMOUNT = Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,20})?)\\h*(.*)");

  private final String wanted;

  Measure(String wanted) {
    this.wanted = wanted;
  }

  /** The SI value, which is above zero. */
  double read(Text text) {
    Matcher amount = AMOUNT.matcher(text.value().strip());
    double value =
        amount.matches()
            ? Double.parseDouble(amount.group(1)) * factor(amount.group(2))
            : Double.NaN;
    if (Double.isNaN(value)) {
      throw text.error("expected " + wanted + ", but found " + Spelling.quote(text.value()));
    }
    if (value == 0) {
      throw text.error("this must be above zero");
    }
    return value;
  }

  private double factor(String unit) {
    Map<String, Double> units =
        switch (this) {
          case MASS -> Map.of("kg", 1.0, "t", 1000.0, "lb", 0.45359237);
          case AREA -> Map.of("m2", 1.0, "ft2", 0.09290304);
          case DENSITY -> Map.of("kg/m3", 1.0);
        };
    return units.getOrDefault(
        unit.toLowerCase(Locale.ROOT).replace("^", "").replace('²', '2').replace('³', '3'),
        Double.NaN);
  }
}
