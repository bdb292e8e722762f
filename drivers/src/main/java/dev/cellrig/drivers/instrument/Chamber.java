package dev.cellrig.drivers.instrument;

/** Sets the temperature around a device. */
public interface Chamber {

  /** Heads for a temperature from the last reading's instant on, and then keeps it. */
  void setTemperature(double celsius);
}
