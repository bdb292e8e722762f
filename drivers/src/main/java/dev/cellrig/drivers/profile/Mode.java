package dev.cellrig.drivers.profile;

/** A way to drive a device or a chamber that an instrument may have. */
public enum Mode {
  /** At {@code current}, up to {@code voltage}. */
  CHARGE,
  /** At {@code current}; down to {@code voltage} if the instrument can. */
  DISCHARGE,
  /** At {@code power}, with no more than {@code current}, up to {@code voltage}. */
  CHARGE_POWER,
  DISCHARGE_POWER,
  DISCHARGE_RESISTANCE,
  /** At {@code voltage}, within {@code charge_current} and {@code discharge_current}. */
  HOLD,
  TEMPERATURE
}
