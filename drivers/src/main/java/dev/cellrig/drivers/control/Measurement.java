package dev.cellrig.drivers.control;

import java.util.Map;
import java.util.Optional;

/**
 * One poll of an instrument, with NaN for what was not asked of it.
 *
 * @param on whether its output is on; false if it has none
 * @param fault an alarm, or a reading that is no number
 * @param status what an ESMC or a BMS says of itself, by the names of its points
 */
public record Measurement(
    double volts,
    double amps,
    double celsius,
    boolean on,
    Optional<String> fault,
    Map<String, Double> status) {
  /** Of an instrument that has no status. */
  public Measurement(
      double volts, double amps, double celsius, boolean on, Optional<String> fault) {
    this(volts, amps, celsius, on, fault, Map.of());
  }
}
