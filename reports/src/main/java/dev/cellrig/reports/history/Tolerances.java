package dev.cellrig.reports.history;

import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * How far a figure may move from its baseline.
 *
 * @param stated by a kind's word or a check's name: a share, or a quantity in the figure's unit
 */
public record Tolerances(Map<String, Quantity> stated) {
  public static final Tolerances USUAL = new Tolerances(Map.of());

  private static final Map<Figure.Kind, Quantity> BY_KIND =
      Map.of(
          Figure.Kind.RESISTANCE,
          share(0.1),
          Figure.Kind.CAPACITY,
          share(0.03),
          Figure.Kind.DURATION,
          share(0.1),
          Figure.Kind.MODEL_ERROR,
          share(0.5),
          Figure.Kind.RESPONSE_TIME,
          share(0.25),
          Figure.Kind.LATENESS,
          new Quantity(0.02, Dimension.TIME));

  private static Quantity share(double value) {
    return new Quantity(value, Dimension.FRACTION);
  }

  /**
   * The change that is allowed; NaN if any is. For a check's value a share is of its limit, since a
   * model's error may well double from nearly nothing.
   */
  double allowed(Figure figure, double baseline) {
    return Stream.of(
            stated.get(figure.name().replaceFirst("^Check: ", "")),
            stated.get(figure.kind().label()),
            BY_KIND.get(figure.kind()))
        .filter(Objects::nonNull)
        .filter(
            one ->
                one.dimension().equals(Dimension.FRACTION)
                    || figure.dimension().filter(one.dimension()::matches).isPresent())
        .mapToDouble(
            one ->
                one.value()
                    * (!one.dimension().equals(Dimension.FRACTION)
                        ? 1
                        : Math.abs(
                            Double.isNaN(figure.limit()) || figure.limit() == 0
                                ? baseline
                                : figure.limit())))
        .findFirst()
        .orElse(Double.NaN);
  }
}
