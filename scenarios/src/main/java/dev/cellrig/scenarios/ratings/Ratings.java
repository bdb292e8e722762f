package dev.cellrig.scenarios.ratings;

import dev.cellrig.scenarios.promise.Internal;
import dev.cellrig.scenarios.promise.Promised;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A device's capacity, the window in which scenarios work it, and the limits at which the rig
 * trips. Currents are magnitudes.
 */
@Promised
public record Ratings(
    double capacityCoulombs,
    double minVolts,
    double maxVolts,
    double chargeAmps,
    double dischargeAmps,
    Limits limits) {

  /** The values that scenarios can name, such as {@code device.max_voltage}. */
  @Internal
  public Map<String, Quantity> constants() {
    Map<String, Quantity> named = new LinkedHashMap<>();
    named.put("device.capacity", new Quantity(capacityCoulombs, Dimension.CHARGE));
    named.put("device.min_voltage", new Quantity(minVolts, Dimension.VOLTAGE));
    named.put("device.max_voltage", new Quantity(maxVolts, Dimension.VOLTAGE));
    named.put("device.charge_current", new Quantity(chargeAmps, Dimension.CURRENT));
    named.put("device.discharge_current", new Quantity(dischargeAmps, Dimension.CURRENT));
    return named;
  }
}
