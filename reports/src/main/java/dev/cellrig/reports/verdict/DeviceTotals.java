package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Route;
import java.util.Map;

/**
 * What one device of a circuit went through.
 *
 * @param rmsErrorVolts of the measured voltage less the predicted, weighted by time
 * @param worstErrorVolts the greatest size of that difference
 * @param modeSeconds in the order of the modes; empty for a device that is not switched
 */
public record DeviceTotals(
    Roster.Member member,
    Totals totals,
    double endSoc,
    double rmsErrorVolts,
    double worstErrorVolts,
    Map<Route, Double> modeSeconds) {
  /** A circuit of more devices is told by its extremes, and not device by device. */
  public static final int FEW = 8;
}
