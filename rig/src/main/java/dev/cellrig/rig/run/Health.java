package dev.cellrig.rig.run;

/**
 * How an instrument is answering.
 *
 * @param ageSeconds of its latest good reading
 * @param staleSeconds the age at which the run stops
 * @param failure why its last poll failed; empty if it did not
 */
public record Health(String name, double ageSeconds, double staleSeconds, String failure) {}
