package dev.cellrig.rig.engine;

/** A run at its latest reading. */
public record Status(
    double seconds,
    String step,
    double volts,
    double amps,
    double soc,
    long samples,
    long readings,
    long missedTicks,
    boolean paused,
    boolean atPrompt) {}
