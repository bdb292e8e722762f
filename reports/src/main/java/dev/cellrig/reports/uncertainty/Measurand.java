package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.verdict.CheckResult;

/**
 * One value that a check sets against a limit.
 *
 * @param band the width of its guard band; NaN if that is not known
 */
public record Measurand(CheckResult result, Budget budget, double band, Zone zone) {}
