package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.expression.Variable;
import dev.cellrig.scenarios.units.Dimension;
import java.util.Arrays;

/** A value that a profile's orders can name. Currents and powers are magnitudes. */
public enum Setting {
  CURRENT("current", Dimension.CURRENT),
  VOLTAGE("voltage", Dimension.VOLTAGE),
  POWER("power", Dimension.POWER),
  RESISTANCE("resistance", Dimension.RESISTANCE),
  CHARGE_CURRENT("charge_current", Dimension.CURRENT),
  DISCHARGE_CURRENT("discharge_current", Dimension.CURRENT),
  TEMPERATURE("temperature", Dimension.TEMPERATURE),
  MIN_VOLTAGE_LIMIT("limits.min_voltage", Dimension.VOLTAGE),
  MAX_VOLTAGE_LIMIT("limits.max_voltage", Dimension.VOLTAGE),
  CHARGE_CURRENT_LIMIT("limits.charge_current", Dimension.CURRENT),
  DISCHARGE_CURRENT_LIMIT("limits.discharge_current", Dimension.CURRENT);

  private final String label;
  private final Dimension dimension;

  Setting(String label, Dimension dimension) {
    this.label = label;
    this.dimension = dimension;
  }

  /** A row for orders to read, in which nothing is known. */
  public static double[] emptyRow() {
    double[] row = new double[values().length];
    Arrays.fill(row, Double.NaN);
    return row;
  }

  /** Its index in a row. */
  @SuppressWarnings("EnumOrdinal")
  public int slot() {
    return ordinal();
  }

  String label() {
    return label;
  }

  boolean isLimit() {
    return label.startsWith("limits.");
  }

  Variable variable() {
    return new Variable("settings", slot(), dimension);
  }
}
