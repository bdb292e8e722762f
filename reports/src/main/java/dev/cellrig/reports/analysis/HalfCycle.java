package dev.cellrig.reports.analysis;

/**
 * A charge or a discharge, with the rests and short reversals inside it.
 *
 * @param start the row before its first load
 * @param coulombs the magnitude of its net charge
 * @param joules the magnitude of its net energy; NaN if part of it was not logged
 * @param endVolts under its last load, like {@code endAmps}
 * @param reachedLimit whether it ran to the end of the voltage window
 * @param cut whether the record ended while it was still going on
 */
record HalfCycle(
    int direction,
    Moment start,
    double coulombs,
    double joules,
    double endVolts,
    double endAmps,
    boolean reachedLimit,
    boolean cut) {}
