package dev.cellrig.drivers.profile;

/** What a point read: an SI number, NaN for text, and the same for people. */
public record Value(double number, String text) {}
