package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.List;

/** An instrument's ranges, with NaN for those that it does not have. */
public record Rating(
    double volts, double amps, double watts, double minCelsius, double maxCelsius) {
  static final List<String> KEYS = List.of("voltage", "current", "power", "temperature");

  /** No range is known. */
  public static final Rating NONE =
      new Rating(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Reads the {@code rating} key of a profile or of a bench's instrument. */
  public static Rating read(Fields parent) {
    Fields fields = parent.section("rating", KEYS);
    List<Double> celsius =
        fields.optional("temperature", Rating::range).orElse(List.of(Double.NaN, Double.NaN));
    return new Rating(
        fields.optional("voltage", node -> node.positive(Dimension.VOLTAGE)).orElse(Double.NaN),
        fields.optional("current", node -> node.positive(Dimension.CURRENT)).orElse(Double.NaN),
        fields.optional("power", node -> node.positive(Dimension.POWER)).orElse(Double.NaN),
        celsius.get(0),
        celsius.get(1));
  }

  private static List<Double> range(Node node) {
    List<Double> ends =
        node.list().stream().map(end -> end.quantity(Dimension.TEMPERATURE)).toList();
    if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
      throw new BadInputException(node.at(), "expected two temperatures as in [low, high]");
    }
    return ends;
  }

  /** This, with what it leaves out taken from another. */
  Rating over(Rating other) {
    return new Rating(
        known(volts, other.volts),
        known(amps, other.amps),
        known(watts, other.watts),
        known(minCelsius, other.minCelsius),
        known(maxCelsius, other.maxCelsius));
  }

  private static double known(double first, double second) {
    return Double.isNaN(first) ? second : first;
  }
}
