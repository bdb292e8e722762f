package dev.cellrig.drivers.instrument;

/** One reading of a device. It is filled in place, so that a tick allocates nothing. */
public final class Reading {
  public double volts;

  /** What flowed since the reading before. Positive charges. */
  public double amps;

  public double celsius;
  public double ambientCelsius;
}
