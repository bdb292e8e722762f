package dev.cellrig.reports.verdict;

/** What went through the device, and the extremes that it saw, over the recorded samples. */
public record Totals(
    long samples,
    double seconds,
    double chargedCoulombs,
    double dischargedCoulombs,
    double chargedJoules,
    double dischargedJoules,
    Span volts,
    Span amps,
    Span watts,
    Span celsius,
    Span soc) {

  /** The least and the greatest value; NaN if there was none. */
  public record Span(double min, double max) {}
}
