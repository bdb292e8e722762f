package dev.cellrig.rig.engine;

/**
 * What the engine must know of its bench's timing.
 *
 * @param guardMicros the longest time between readings, however slowly the scenario records
 * @param settleMicros how long after a command the current may still read as it was before
 */
public record Pace(long guardMicros, long settleMicros) {}
