package dev.cellrig.reports.record;

/**
 * The timing that a live run achieved. A tick's lateness runs from its deadline until its readings
 * are asked for.
 *
 * @param missedTicks instants of sampling or guarding that passed without a reading
 * @param failedPolls polls that got no good reply, even when tried again
 * @param longestIntervalSeconds between two readings
 * @param slowestCommandSeconds from a command to its read-back
 */
public record Timing(
    long ticks,
    long missedTicks,
    long failedPolls,
    double latenessP50Seconds,
    double latenessP99Seconds,
    double latenessMaxSeconds,
    double longestIntervalSeconds,
    double slowestCommandSeconds) {}
