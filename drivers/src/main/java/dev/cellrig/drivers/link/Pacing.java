package dev.cellrig.drivers.link;

/**
 * How an instrument must be spoken to.
 *
 * @param gapMicros the least silence on the link before each of its requests
 * @param timeoutMicros how long it may take to reply, beyond the time that the bytes need on the
 *     wire
 */
public record Pacing(long gapMicros, long timeoutMicros) {}
