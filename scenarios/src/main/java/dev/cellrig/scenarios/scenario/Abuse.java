package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.ratings.Range;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The limits that a scenario puts in place of its devices' own, so as to go past those.
 *
 * @param devices those that it is for; empty for all
 * @param limits NaN for each that stays the device's own
 */
public record Abuse(Position at, List<String> devices, Limits limits) {
  private static final Range OWN = new Range(Double.NaN, Double.NaN);

  static Abuse read(Node node, Params params, Roster roster, Problems problems) {
    Fields fields =
        new Fields(
            node.mapping(),
            problems,
            List.of("devices", "voltage", "charge_current", "discharge_current", "temperature"));
    Range volts =
        fields
            .optional(
                "voltage",
                v -> Range.read(params.resolve(v), Dimension.VOLTAGE, Double.NEGATIVE_INFINITY))
            .orElse(OWN);
    Range celsius =
        fields
            .optional(
                "temperature", t -> Range.read(params.resolve(t), Dimension.TEMPERATURE, -273.15))
            .orElse(OWN);
    ToDoubleFunction<String> amps =
        key ->
            fields
                .optional(key, a -> params.resolve(a).positive(Dimension.CURRENT))
                .orElse(Double.NaN);
    return new Abuse(
        node.at(),
        fields
            .optional(
                "devices",
                list ->
                    params.resolve(list).atLeastOne().stream()
                        .map(name -> Fields.choice(name.text(), roster.ids()))
                        .toList())
            .orElse(List.of()),
        new Limits(
            volts.low(),
            volts.high(),
            amps.applyAsDouble("charge_current"),
            amps.applyAsDouble("discharge_current"),
            celsius.low(),
            celsius.high()));
  }

  /** A device's ratings under it. */
  public Ratings applyTo(String id, Ratings own) {
    if (!devices.isEmpty() && !devices.contains(id)) {
      return own;
    }
    ToDoubleFunction<ToDoubleFunction<Limits>> either =
        limit ->
            limit.applyAsDouble(Double.isNaN(limit.applyAsDouble(limits)) ? own.limits() : limits);
    return new Ratings(
        own.capacityCoulombs(),
        own.minVolts(),
        own.maxVolts(),
        own.chargeAmps(),
        own.dischargeAmps(),
        new Limits(
            either.applyAsDouble(Limits::minVolts),
            either.applyAsDouble(Limits::maxVolts),
            either.applyAsDouble(Limits::chargeAmps),
            either.applyAsDouble(Limits::dischargeAmps),
            either.applyAsDouble(Limits::minCelsius),
            either.applyAsDouble(Limits::maxCelsius)));
  }
}
