package dev.cellrig.rig.engine;

import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import dev.cellrig.scenarios.units.Quantity;
import java.util.ArrayList;
import java.util.List;

/** Adds up what the running actions ask of the cycler. */
public final class Demands {
  private Demands() {}

  /** A scenario never has a held voltage beside another load, so at most one action bounds it. */
  static Demand of(List<ActionFrame> active, Ratings ratings) {
    double amps = 0;
    double watts = 0;
    double siemens = 0;
    double minVolts = Double.NEGATIVE_INFINITY;
    double maxVolts = Double.POSITIVE_INFINITY;
    for (ActionFrame frame : active) {
      Drive drive = frame.action.drive();
      if (drive instanceof Drive.Hold) {
        return new Demand.Hold(drive.heldVolts(), ratings.chargeAmps(), ratings.dischargeAmps());
      }
      Quantity level = frame.level();
      if (level == null) {
        continue;
      }
      if (level.dimension().equals(Dimension.CURRENT)) {
        amps += level.value();
      } else if (level.dimension().equals(Dimension.POWER)) {
        watts += level.value();
      } else {
        siemens += 1 / level.value();
      }
      if (!Double.isNaN(drive.heldVolts())) {
        boolean discharges = drive instanceof Drive.Constant constant && !constant.charges();
        minVolts = discharges ? drive.heldVolts() : minVolts;
        maxVolts = discharges ? maxVolts : drive.heldVolts();
      }
    }
    return amps == 0 && watts == 0 && siemens == 0
        ? Demand.OFF
        : new Demand.Flow(amps, watts, siemens, minVolts, maxVolts);
  }

  /** A demand in words, for the record. */
  public static String describe(Demand demand) {
    if (demand instanceof Demand.Hold hold) {
      return "hold " + show(hold.volts(), Dimension.VOLTAGE);
    }
    if (!(demand instanceof Demand.Flow flow)) {
      return "off";
    }
    List<String> parts = new ArrayList<>();
    if (flow.amps() != 0) {
      parts.add(show(flow.amps(), Dimension.CURRENT));
    }
    if (flow.watts() != 0) {
      parts.add(show(flow.watts(), Dimension.POWER));
    }
    if (flow.siemens() != 0) {
      parts.add(show(1 / flow.siemens(), Dimension.RESISTANCE));
    }
    double bound = Double.isFinite(flow.maxVolts()) ? flow.maxVolts() : flow.minVolts();
    return String.join(" and ", parts)
        + (Double.isFinite(bound) ? " to " + show(bound, Dimension.VOLTAGE) : "");
  }

  private static String show(double value, Dimension dimension) {
    return Display.of(value, dimension, 7);
  }
}
