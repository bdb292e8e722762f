package dev.cellrig.drivers.instrument;

import dev.cellrig.scenarios.steps.Micros;

/** What switches a circuit's devices, and produces faults. No method may block. */
public interface Switchgear {
  /** That of a bench which has none. */
  Switchgear NONE = orders -> {};

  /** Asks for this from the last reading's instant on. */
  void order(Orders orders);

  /**
   * The next instant at which it will change by itself, as when a relay arrives, and so should be
   * read.
   */
  default long dueMicros() {
    return Micros.NEVER;
  }
}
