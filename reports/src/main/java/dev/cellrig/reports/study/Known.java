package dev.cellrig.reports.study;

/**
 * What is known of a log's device from outside the log, with NaN for what is not.
 *
 * @param dischargeAmps the magnitude of a constant current that was not logged
 */
public record Known(
    double capacityCoulombs,
    double minVolts,
    double maxVolts,
    double startSoc,
    double dischargeAmps) {}
