package dev.cellrig.rig.engine;

import java.util.List;

/**
 * The prediction and the counters, for a {@link Snapshot}.
 *
 * @param inner the model's own state
 */
public record ModelState(
    List<Double> inner,
    double modelCelsius,
    double lastCelsius,
    double netCoulombs,
    double netJoules,
    double modelJoules) {}
