package dev.cellrig.drivers.instrument;

/** The most by which a reading may differ from a steady true value, noise included. */
public record Accuracy(double volts, double amps, double kelvin) {}
