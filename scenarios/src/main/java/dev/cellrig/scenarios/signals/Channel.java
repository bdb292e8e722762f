package dev.cellrig.scenarios.signals;

import dev.cellrig.scenarios.units.Dimension;
import java.util.Map;

/**
 * A value that only some benches have, such as {@code li1.mode} or {@code bms.closed}.
 *
 * @param unit V, A, W, degC, 1, or "fraction" for a share that is shown in percent
 */
public record Channel(String name, String unit) {
  /**
   * Put before a signal's name, this names what the signal was without an injected sensor fault.
   */
  public static final String TRUE = "true.";

  private static final Map<String, Dimension> UNITS =
      Map.of(
          "V",
          Dimension.VOLTAGE,
          "A",
          Dimension.CURRENT,
          "W",
          Dimension.POWER,
          "degC",
          Dimension.TEMPERATURE,
          "fraction",
          Dimension.FRACTION);

  public static Channel of(String name, Dimension dimension) {
    return new Channel(
        name, dimension.equals(Dimension.FRACTION) ? "fraction" : dimension.symbol());
  }

  public Dimension dimension() {
    return UNITS.getOrDefault(unit, Dimension.NUMBER);
  }
}
