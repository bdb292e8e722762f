package dev.cellrig.reports.record;

import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;

/**
 * The instrument that measured one quantity, as it stood when the run began.
 *
 * @param device the id of a circuit's device; empty for the terminals
 * @param accuracy the most by which a reading may be off, in SI
 * @param upTo the largest reading that the accuracy is stated for; zero for a temperature
 * @param range in words; empty if its profile gives none
 */
public record Meter(
    String device,
    Signal quantity,
    When when,
    String instrument,
    String profile,
    double accuracy,
    double upTo,
    String range,
    Certificate calibration) {

  /** A supply and a load each measure their own current. */
  public enum When {
    ALWAYS,
    CHARGING,
    NOT_CHARGING
  }

  /**
   * A calibration, with its days in ISO 8601.
   *
   * @param uncertainty expanded with k = 2, in SI; zero if it is not stated
   */
  public record Certificate(String certificate, String date, String due, double uncertainty) {
    public static final Certificate NONE = new Certificate("", "", "", 0);
  }

  /** That of its accuracy. */
  public static Dimension errorDimension(Signal quantity) {
    return quantity.dimension().equals(Dimension.TEMPERATURE)
        ? Dimension.TEMPERATURE_DIFFERENCE
        : quantity.dimension();
  }

  /** What it read, such as "cell1.voltage" or "current while charging". */
  public String reading() {
    return (device.isEmpty() ? "" : device + ".")
        + quantity.label()
        + switch (when) {
          case ALWAYS -> "";
          case CHARGING -> " while charging";
          case NOT_CHARGING -> " while not charging";
        };
  }
}
