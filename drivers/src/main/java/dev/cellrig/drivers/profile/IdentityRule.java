package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a point must read for this to be the right instrument: text that holds one of {@code
 * contains}, or a number near one of {@code values}. With neither, it is only shown.
 */
public record IdentityRule(Point point, List<String> contains, List<Double> values, String hint) {
  private static final double RATING_TOLERANCE = 1e-3;

  public boolean accepts(Value value) {
    String text = value.text().toLowerCase(Locale.ROOT);
    // A model number must be the very one; a rating comes as a float.
    double tolerance = point.coding().dimension().equals(Dimension.NUMBER) ? 0 : RATING_TOLERANCE;
    return (contains.isEmpty() && values.isEmpty())
        || contains.stream().anyMatch(part -> text.contains(part.toLowerCase(Locale.ROOT)))
        || values.stream().anyMatch(v -> Math.abs(value.number() - v) <= tolerance * Math.abs(v));
  }

  /** What it asks for, in words. */
  public String wanted() {
    return Stream.concat(
            contains.stream().map(Spelling::quote), values.stream().map(point.coding()::show))
        .collect(Collectors.joining(" or "));
  }
}
