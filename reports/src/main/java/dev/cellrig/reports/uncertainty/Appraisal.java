package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.verdict.CheckResult;
import java.util.List;

/**
 * How a check came out, with its uncertainty.
 *
 * @param result as the run's judge gives it
 * @param measurands one for each comparison; of an {@code always}, for each side of an {@code and}
 */
public record Appraisal(CheckResult result, Zone zone, List<Measurand> measurands) {

  /**
   * Keeps it on the side of the limit that the judge found, who alone knows whether the run was
   * whole.
   */
  static Appraisal of(CheckResult judged, Zone zone, List<Measurand> measurands) {
    return new Appraisal(
        judged,
        switch (judged.verdict()) {
          case PASS -> zone.compareTo(Zone.UNDECIDED) > 0 ? Zone.UNDECIDED : zone;
          case FAIL -> zone == Zone.NEAR_FAIL ? zone : Zone.CLEAR_FAIL;
          case INCONCLUSIVE, ABORTED, ERROR -> Zone.UNDECIDED;
        },
        measurands);
  }
}
