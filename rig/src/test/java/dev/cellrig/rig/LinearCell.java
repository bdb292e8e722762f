package dev.cellrig.rig;

/**
 * A cell with closed forms: V = 3 V + SOC · 1 V + I · 50 mΩ, and 1 Ah. So it is a capacitor of 3600
 * F behind a resistor. Tests make other devices by changing its text.
 */
public final class LinearCell {
  public static final double OHMS = 0.05;
  public static final double FARADS = 3600;

  public static final String YAML =
      """
      device: Straight cell
      capacity: 1 Ah
      voltage: [3.0 V, 4.0 V]
      charge_current: 2 A
      discharge_current: 4 A
      limits:
        voltage: [2.7 V, 4.1 V]
        charge_current: 3 A
        discharge_current: 6 A
        temperature: [-10 °C, 50 °C]
      model:
        ocv: { soc: [0 %, 100 %], values: [3.0 V, 4.0 V] }
        r0: 50 mΩ
      """;

  /** It has no cooling, so 2 A warms it by 0.02 K/s. */
  public static final String INSULATED = with("thermal: { heat_capacity: 10 J/K, cooling: 0 W/K }");

  private LinearCell() {}

  /** With one more key in its model. */
  public static String with(String modelKey) {
    return YAML + "  " + modelKey + "\n";
  }

  public static String withResistance(String r0) {
    return YAML.replace("50 mΩ", r0);
  }
}
