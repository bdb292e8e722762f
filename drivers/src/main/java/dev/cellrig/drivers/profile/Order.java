package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.expression.Term;

/** One thing that a profile tells its instrument. */
public sealed interface Order {

  /** Whether its value depends on a setting. */
  default boolean reads(Setting setting) {
    return this instanceof Write write && write.value().reads().contains(setting.variable());
  }

  /** Sets a point to a formula over a row of {@link Setting}s. */
  record Write(Point point, Term value) implements Order {}

  /** Sends a line of text as it stands. */
  record Send(String command) implements Order {}
}
