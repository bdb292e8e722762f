package dev.cellrig.drivers.esmc;

import dev.cellrig.scenarios.signals.Route;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An ESMC's five relays, as bits that are set for a closed contact. */
public final class Relays {
  /** One in each lead between the module and the string. */
  public static final int BUS = 0b00011;

  /** Across the string's gap. */
  public static final int BYPASS = 0b00100;

  /** One in each lead between the module and the charging bus. */
  public static final int CHARGE = 0b11000;

  public static final int COUNT = 5;

  /** Each relay's point on a plain relay board, in the order of the bits. */
  public static final List<String> POINTS =
      List.of("bus_a", "bus_b", "bypass", "charge_a", "charge_b");

  private Relays() {}

  /** The mode that closed contacts amount to. */
  public static Route route(int closed) {
    if ((closed & BUS) == BUS) {
      return Route.NORMAL;
    }
    return (closed & CHARGE) == CHARGE
        ? Route.CHARGING
        : (closed & BYPASS) != 0 ? Route.BYPASSED : Route.ISOLATED;
  }

  /** The contacts that are closed in a mode. */
  public static int of(Route route) {
    return switch (route) {
      case NORMAL -> BUS;
      case CHARGING -> BYPASS | CHARGE;
      case BYPASSED -> BYPASS;
      case ISOLATED -> 0;
    };
  }

  /** By the word that a fault gives. */
  public static int named(String name) {
    return name.equals("bus") ? BUS : name.equals("bypass") ? BYPASS : CHARGE;
  }

  /**
   * The contacts that must be open before any of these may close: else the module is shorted, or
   * the two buses are tied.
   */
  public static int conflicting(int relays) {
    return ((relays & BUS) != 0 ? BYPASS | CHARGE : 0)
        | ((relays & (BYPASS | CHARGE)) != 0 ? BUS : 0);
  }

  /** In words, such as "bus and bypass". */
  public static String describe(int relays) {
    return Stream.of("bus", "bypass", "charge")
        .filter(name -> (relays & named(name)) != 0)
        .collect(Collectors.joining(" and "));
  }
}
