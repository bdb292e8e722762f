package dev.cellrig.rig.cli;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the values of flags that carry a unit. A flag that was not given is empty. */
final class Amounts {
  private Amounts() {}

  static Optional<Double> soc(@Nullable String value) {
    return text("--soc", value).map(Scenario.Start::soc);
  }

  static Optional<Double> positive(String flag, @Nullable String value, Dimension dimension) {
    return text(flag, value)
        .map(
            text -> {
              double amount = Quantity.parse(text, dimension);
              if (!(amount > 0)) {
                throw text.error("it must be above zero, as in " + dimension.example());
              }
              return amount;
            });
  }

  static Optional<Double> celsius(String flag, @Nullable String value) {
    return text(flag, value)
        .map(
            text -> {
              double celsius = Quantity.parse(text, Dimension.TEMPERATURE);
              if (celsius <= -273.15) {
                throw text.error("it must be above absolute zero");
              }
              return celsius;
            });
  }

  private static Optional<Text> text(String flag, @Nullable String value) {
    return Optional.ofNullable(value).map(given -> Text.of(given, Position.of(flag)));
  }
}
