package dev.cellrig.scenarios.units;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;

/** A number in SI units, with what it measures. */
public record Quantity(double value, Dimension dimension) {

  /** Reads a text that is one signed quantity, such as {@code -20 °C} or {@code C/20}. */
  public static Quantity parse(Text text) {
    Tokens tokens = new Tokens(text);
    Quantity quantity = tokens.signedQuantity("a number with its unit");
    tokens.expectEnd();
    return quantity;
  }

  /** Reads a text that must be a quantity of one dimension, and gives its value. */
  public static double parse(Text text, Dimension wanted) {
    Tokens tokens = new Tokens(text);
    Quantity quantity = tokens.signedQuantity(wanted.noun() + " such as " + wanted.example());
    tokens.expectEnd();
    return quantity.in(wanted, text);
  }

  /** A C-rate as the current that it is for a capacity; any other quantity as it is. */
  public Quantity forCapacity(double capacityCoulombs) {
    return dimension.equals(Dimension.C_RATE)
        ? new Quantity(value * (capacityCoulombs / 3600), Dimension.CURRENT)
        : this;
  }

  /** The value, if this is of the wanted dimension; else an error at {@code written}. */
  public double in(Dimension wanted, Text written) {
    boolean celsius = dimension.sense() == Dimension.Sense.CELSIUS;
    if (dimension.equals(wanted) || (celsius && dimension.matches(wanted))) {
      return value;
    }
    String mend = "";
    if (wanted.equals(Dimension.TEMPERATURE) && dimension.equals(Dimension.C_RATE)) {
      mend = "; did you mean \"" + Display.number(value, 6) + " °C\"?";
    } else if (dimension.equals(Dimension.NUMBER)) {
      mend = "; add the unit";
    }
    throw written.error(
        "expected %s such as %s, but %s is %s%s"
            .formatted(
                wanted.noun(),
                wanted.example(),
                Spelling.quote(written.value().strip()),
                dimension.noun(),
                mend));
  }

  @Override
  public String toString() {
    return Display.of(value, dimension);
  }
}
