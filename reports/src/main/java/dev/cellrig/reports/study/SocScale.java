package dev.cellrig.reports.study;

import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;

/**
 * How a log's net charge gives its state of charge.
 *
 * @param startSoc NaN, like the capacity, if the log cannot be given one
 * @param note what was assumed
 */
record SocScale(double startSoc, double capacityCoulombs, String note) {
  // Pulses alone move too little charge for their sum to stand for a capacity.
  private static final double SHORTEST_SECONDS_AT_PEAK = 120;

  static SocScale of(Known known, Survey survey) {
    double capacity = known.capacityCoulombs();
    double soc = known.startSoc();
    boolean discharged = survey.deepestCoulombs() > 0;
    if (Double.isNaN(capacity)
        && !(survey.deepestCoulombs() > SHORTEST_SECONDS_AT_PEAK * survey.peakAmps())) {
      return none("the log has no long discharge to scale it by; give --capacity or --device");
    }
    if (Double.isNaN(soc) && !discharged) {
      return none("the log has no discharge whose start could be taken as full; give --soc");
    }
    String scale = "";
    if (Double.isNaN(capacity)) {
      double belowStartCoulombs = survey.deepestCoulombs() - survey.fullCoulombs();
      capacity =
          soc > 0 && belowStartCoulombs > 0 ? belowStartCoulombs / soc : survey.deepestCoulombs();
      scale =
          ", which puts 0 % at the end of the deepest discharge (--capacity or --device sets it)";
    }
    String start = "";
    if (Double.isNaN(soc)) {
      soc = 1 - survey.fullCoulombs() / capacity;
      start = ", taking the device as full before its deepest discharge (--soc sets it)";
    }
    return new SocScale(
        soc,
        capacity,
        "SOC starts at %s%s; the capacity is %s%s"
            .formatted(
                Display.of(soc, Dimension.FRACTION),
                start,
                Display.of(capacity, Dimension.CHARGE),
                scale));
  }

  private static SocScale none(String why) {
    return new SocScale(Double.NaN, Double.NaN, "there is no SOC, because " + why);
  }

  double at(double netCoulombs) {
    return startSoc + netCoulombs / capacityCoulombs;
  }
}
