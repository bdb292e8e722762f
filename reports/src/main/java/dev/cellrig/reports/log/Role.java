package dev.cellrig.reports.log;

import dev.cellrig.scenarios.units.Dimension;
import java.util.List;
import java.util.Locale;

/** What a column of a log can hold. */
enum Role {
  TIME(Dimension.TIME, "s"),
  /** Calendar time: a date as text, Unix time, or a spreadsheet's count of days. */
  DATE(Dimension.NUMBER, ""),
  VOLTAGE(Dimension.VOLTAGE, "V"),
  CURRENT(Dimension.CURRENT, "A"),
  TEMPERATURE(Dimension.TEMPERATURE, "°C"),
  /** An auxiliary input, which is a temperature only if its unit says so. */
  PROBE(Dimension.TEMPERATURE, ""),
  AMBIENT(Dimension.TEMPERATURE, "°C"),
  /** A number that is meant never to come again. */
  STEP_COUNT(Dimension.NUMBER, ""),
  /** A line of the schedule, which comes again in each loop. */
  STEP(Dimension.NUMBER, ""),
  STEP_TIME(Dimension.NUMBER, ""),
  CYCLE(Dimension.NUMBER, ""),
  /** A word for charging or discharging. */
  STATE(Dimension.NUMBER, ""),
  /** A signed counter. */
  CHARGE(Dimension.CHARGE, "Ah"),
  CHARGED(Dimension.CHARGE, "Ah"),
  DISCHARGED(Dimension.CHARGE, "Ah"),
  /** A counter that rises whichever way the current flows. */
  MOVED_CHARGE(Dimension.CHARGE, "Ah"),
  ENERGY(Dimension.ENERGY, "Wh"),
  CHARGED_ENERGY(Dimension.ENERGY, "Wh"),
  DISCHARGED_ENERGY(Dimension.ENERGY, "Wh"),
  MOVED_ENERGY(Dimension.ENERGY, "Wh");

  /** Those that a user can name. */
  static final List<Role> NAMED =
      List.of(
          TIME, DATE, VOLTAGE, CURRENT, TEMPERATURE, AMBIENT, STEP, CYCLE, STATE, CHARGE, ENERGY);

  private final Dimension dimension;
  private final String usualUnit;

  Role(Dimension dimension, String usualUnit) {
    this.dimension = dimension;
    this.usualUnit = usualUnit;
  }

  Dimension dimension() {
    return dimension;
  }

  /** The unit that is assumed where none is named. */
  String usualUnit() {
    return usualUnit;
  }

  /** The name in flags and in the list of vendors. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
