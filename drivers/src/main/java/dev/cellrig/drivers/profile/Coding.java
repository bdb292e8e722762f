package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.Optional;

/**
 * How a point's raw number becomes an SI value: masked, times {@code scale}, plus {@code offset}.
 *
 * @param mask the bits that count, shifted down to the lowest; 0 for all
 * @param negativeWhen the point that is not zero when this one's value is negative; or empty
 * @param states if there are any, the point has no values but these
 */
public record Coding(
    Dimension dimension,
    double scale,
    double offset,
    long mask,
    String negativeWhen,
    List<State> states) {

  // SCPI reports an overload as 9.9E37 and "not a number" as 9.91E37, with no error.
  private static final double SCPI_INFINITY = 9.9e37;

  /**
   * A named value, such as {@code true} or {@code current}.
   *
   * @param spellings as on the wire: the first is sent, and any may come back
   */
  public record State(String name, double value, List<String> spellings) {}

  /** The value of a raw number; NaN if it stands for none. */
  public double decode(double raw) {
    if (!(Math.abs(raw) < SCPI_INFINITY * (1 - 1e-6))) {
      return Double.NaN;
    }
    double kept =
        mask == 0 ? raw : (double) ((((long) raw) & mask) >>> Long.numberOfTrailingZeros(mask));
    return states.isEmpty() ? kept * scale + offset : decode(Display.number(kept, 12));
  }

  /** The value of a state's spelling; NaN if it is none of them. */
  public double decode(String spelling) {
    return states.stream()
        .filter(state -> state.spellings().stream().anyMatch(spelling::equalsIgnoreCase))
        .mapToDouble(State::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The raw number for a value, before any rounding. A state's spelling must be a number. */
  public double encode(double value) {
    double raw =
        state(value)
            .map(state -> Double.parseDouble(state.spellings().get(0)))
            .orElse((value - offset) / scale);
    return mask == 0 ? raw : (double) (Math.round(raw) << Long.numberOfTrailingZeros(mask));
  }

  /** The state that has this value. */
  public Optional<State> state(double value) {
    return states.stream().filter(state -> state.value() == value).findFirst();
  }

  /** A value for people. */
  public String show(double value) {
    return state(value).map(State::name).orElseGet(() -> Display.of(value, dimension, 6));
  }
}
