package dev.cellrig.rig.circuit;

import dev.cellrig.rig.strategy.Settings;
import dev.cellrig.rig.strategy.Strategy;
import dev.cellrig.scenarios.signals.Route;

/**
 * A user's own strategy, found through the service file: it bypasses a module that has fallen to a
 * voltage.
 */
public final class SheddingStrategy implements Strategy {
  @Override
  public String name() {
    return "shedding";
  }

  @Override
  public Controller configure(Settings settings) {
    String name = settings.module("module", Route.BYPASSED);
    double volts = settings.quantity("below", "3 V");
    return pack -> {
      if (pack.module(name).volts() < volts) {
        pack.module(name).switchTo(volts > 3.9 ? Route.CHARGING : Route.BYPASSED);
      }
    };
  }
}
