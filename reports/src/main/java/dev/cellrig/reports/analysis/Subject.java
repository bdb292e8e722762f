package dev.cellrig.reports.analysis;

import dev.cellrig.scenarios.ratings.Ratings;

/**
 * What is known of the device behind a record, with NaN for what is not.
 *
 * @param restAmps a current of smaller magnitude counts as rest
 */
public record Subject(double capacityCoulombs, double minVolts, double maxVolts, double restAmps) {

  /** A rated device, for which rest is below C/100. */
  public static Subject of(Ratings ratings) {
    return new Subject(
        ratings.capacityCoulombs(),
        ratings.minVolts(),
        ratings.maxVolts(),
        restAmps(ratings.capacityCoulombs()));
  }

  /** C/100. */
  public static double restAmps(double capacityCoulombs) {
    return capacityCoulombs / 3600 / 100;
  }
}
