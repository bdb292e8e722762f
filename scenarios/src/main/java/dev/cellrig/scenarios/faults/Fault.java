package dev.cellrig.scenarios.faults;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.signals.Trips;
import java.util.Map;

/**
 * A fault as a step states it.
 *
 * @param name its tag, which checks are timed from
 * @param target the device, signal or instrument that it is in; empty for none in particular
 * @param relay {@code bus}, {@code bypass}, {@code charge} or the BMS's {@code contactor}; empty
 *     for other kinds
 * @param sizes by the kind's keys, in SI
 */
public record Fault(
    String name, FaultKind kind, String target, String relay, Map<String, Double> sizes) {
  public static final String CONTACTOR = "contactor";

  public double size(String key) {
    return requireNonNull(sizes.get(key), key);
  }

  /**
   * Whether it only changes what the run is told, so that the engine makes it and no bench need.
   */
  public boolean isInTheRigsSensor() {
    return kind.place() == FaultKind.Place.SENSOR && !target.startsWith(Trips.BMS);
  }
}
