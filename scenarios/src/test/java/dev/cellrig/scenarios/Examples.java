package dev.cellrig.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cellrig.scenarios.expression.Variable;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import java.util.Map;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractStringAssert;

/** The device and the one-line texts that the language's tests share. */
public final class Examples {
  /** A 2 Ah cell, so that 1C is 2 A. */
  public static final Ratings CELL =
      new Ratings(7200, 3, 4.2, 3, 8, new Limits(2.8, 4.25, 4, 10, -20, 60));

  /** The columns of an analysis. */
  public static final Map<String, Variable> COLUMNS =
      Map.of("hppc.r10", new Variable("hppc", 0, Dimension.RESISTANCE));

  private Examples() {}

  public static Text text(String value) {
    return Text.of(value, new Position("line", 1, 1));
  }

  /** A sample in which only one signal is known. */
  public static double[] sample(Signal signal, double value) {
    double[] sample = Signal.emptySample();
    sample[signal.slot()] = value;
    return sample;
  }

  /** Asserts that the input is refused, and goes on to the message. */
  public static AbstractStringAssert<?> refusal(Supplier<?> reader) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, reader::get);
    assertThat(refusal).as("a refusal").isNotNull();
    return assertThat(refusal.getMessage());
  }
}
