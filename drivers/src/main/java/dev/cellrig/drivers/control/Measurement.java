package dev.cellrig.drivers.control;

import java.util.Optional;

/**
 * One poll of an instrument, with NaN for what was not asked of it.
 *
 * @param on whether its output is on; false if it has none
 * @param fault an alarm, or a reading that is no number
 */
public record Measurement(
    double volts, double amps, double celsius, boolean on, Optional<String> fault) {}
