package dev.cellrig.scenarios.signals;

import java.util.ArrayList;
import java.util.List;

/**
 * The names by which checks expect a trip, such as {@code li1.overvoltage} or {@code
 * bms.overcurrent}.
 */
public final class Trips {
  /** The run goes on after this one, with every charge relay open. */
  public static final String CHARGING_BUS = "charging_bus";

  /** Of a relay that did not move. It stands in a trip's signal as it does in its name. */
  public static final String RELAY = "relay";

  /** Before the cause, for the BMS's own trips. The run goes on after them. */
  public static final String BMS = "bms.";

  public static final List<String> CAUSES =
      List.of("overvoltage", "undervoltage", "overcurrent", "overheat", "cold");

  private Trips() {}

  /** The name of the rig's trip on a signal, which may have a device's prefix. */
  public static String name(String signal, double value, double limit) {
    String prefix = signal.substring(0, signal.lastIndexOf('.') + 1);
    return prefix
        + switch (signal.substring(prefix.length())) {
          case "voltage" -> value > limit ? "overvoltage" : "undervoltage";
          case "current" -> "overcurrent";
          case "temperature" -> value > limit ? "overheat" : "cold";
          default -> signal.substring(prefix.length());
        };
  }

  /** Whether the run ends at it. */
  public static boolean endsTheRun(String name) {
    return !name.equals(CHARGING_BUS) && !name.startsWith(BMS);
  }

  /** Whether a trip is the expected one. Without a prefix, the rig's trip on any device is. */
  public static boolean matches(String expected, String name) {
    return name.equals(expected) || (endsTheRun(name) && name.endsWith("." + expected));
  }

  /** Those that can happen on a bench. */
  public static List<String> on(Roster roster) {
    List<String> names = new ArrayList<>(CAUSES);
    if (roster.slot("bms.closed") >= 0) {
      CAUSES.forEach(cause -> names.add(BMS + cause));
    }
    if (roster.slot("charger.current") >= 0) {
      names.add(CHARGING_BUS);
    }
    for (String id : roster.ids()) {
      CAUSES.forEach(cause -> names.add(id + "." + cause));
      if (roster.slot(id + ".mode") >= 0) {
        names.add(id + "." + RELAY);
      }
    }
    return names;
  }
}
