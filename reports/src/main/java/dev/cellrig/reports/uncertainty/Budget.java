package dev.cellrig.reports.uncertainty;

import dev.cellrig.scenarios.units.Quantity;
import java.util.List;
import java.util.stream.Stream;

/**
 * The parts of one value's uncertainty, which are taken as independent (JCGM 100, 5.1).
 *
 * @param known false if the record names no instruments, or an error changes what is measured past
 *     recognition
 */
public record Budget(List<Part> parts, boolean known) {
  /** For about 95 % confidence. */
  static final double COVERAGE = 2;

  /** The bound of a rectangular distribution over its standard deviation. */
  static final double RECTANGULAR = Math.sqrt(3);

  /** How an error acts. */
  public enum Cause {
    GAIN,
    OFFSET,
    /** Another error in each row. */
    SCATTER,
    CALIBRATION,
    /** Of a response time: it lies somewhere between two rows. */
    RESOLUTION
  }

  /**
   * One line of it.
   *
   * @param bound half the width of a rectangular distribution, or a calibration's expanded
   *     uncertainty
   * @param standard the standard uncertainty that it gives the value, in the value's unit
   */
  public record Part(
      String reading, String instrument, Cause cause, Quantity bound, double standard) {}

  /** The combined standard uncertainty; NaN if it is not known. */
  public double standard() {
    return known
        ? Math.sqrt(parts.stream().mapToDouble(part -> part.standard * part.standard).sum())
        : Double.NaN;
  }

  /** With k = 2. */
  public double expanded() {
    return COVERAGE * standard();
  }

  Budget with(Part part) {
    return new Budget(Stream.concat(parts.stream(), Stream.of(part)).toList(), known);
  }
}
