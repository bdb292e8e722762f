package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.profile.Profile;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.units.Unit;
import dev.cellrig.scenarios.yaml.Fields;
import java.math.BigDecimal;
import java.util.List;

/**
 * Reads the keys that size a profile: {@code unit}, {@code scale}, {@code peak} and {@code
 * positive}.
 */
final class ProfileScale {
  private ProfileScale() {}

  /** The current or power that a level of 1 in the profile stands for. */
  static Quantity read(Fields fields, Profiles.Loaded loaded, Params params, Ratings ratings) {
    Profile profile = loaded.profile();
    Quantity one = new Quantity(1, profile.dimension());
    if (fields.has("unit") && !loaded.hasUnitAndSign()) {
      Text name = params.text(fields.node("unit").orElseThrow());
      if (!profile.dimension().equals(Dimension.NUMBER)) {
        throw name.error("the profile's header already names a unit; remove this key");
      }
      one =
          Unit.named(name.value())
              .orElseThrow(() -> name.error(Unit.unknown(name.value())))
              .of(BigDecimal.ONE);
    }
    one = one.forCapacity(ratings.capacityCoulombs());
    if (fields.has("scale") && fields.has("peak")) {
      throw new BadInputException(
          fields.at("peak"), "\"peak\" and \"scale\" both size the profile; keep one");
    }
    if (fields.has("scale")) {
      Quantity scale = quantity(fields, "scale", params, ratings);
      if (scale.value() == 0) {
        throw new BadInputException(
            fields.at("scale"), "a scale of zero leaves no load; for a pause, write Rest");
      }
      one = new Quantity(one.value() * scale.value(), one.dimension().times(scale.dimension()));
    } else if (fields.has("peak")) {
      one = peak(quantity(fields, "peak", params, ratings), one, profile, fields.at("peak"));
    }
    if (!one.dimension().equals(Dimension.CURRENT) && !one.dimension().equals(Dimension.POWER)) {
      throw new BadInputException(
          fields.at("profile"),
          "the profile comes out as %s, but must be a current or a power; name the unit in its header, as in \"Current / A\", or with \"unit\", \"scale\" or \"peak\""
              .formatted(one.dimension().noun()));
    }
    boolean flipped =
        fields
            .optional(
                "positive",
                node -> Fields.choice(params.text(node), List.of("charge", "discharge")))
            .filter("discharge"::equals)
            .isPresent();
    return flipped && !loaded.hasUnitAndSign() ? new Quantity(-one.value(), one.dimension()) : one;
  }

  private static Quantity peak(Quantity peak, Quantity one, Profile profile, Position at) {
    double largest = Math.max(-profile.least(), profile.greatest());
    if (peak.value() <= 0 || largest == 0) {
      throw new BadInputException(
          at, "the peak is a magnitude, and it and the profile's own must be above zero");
    }
    if (!one.dimension().matches(Dimension.NUMBER) && !one.dimension().matches(peak.dimension())) {
      throw new BadInputException(
          at,
          "the profile is %s, so give its peak as in %s"
              .formatted(one.dimension().noun(), one.dimension().example()));
    }
    return new Quantity(peak.value() / largest, peak.dimension());
  }

  private static Quantity quantity(Fields fields, String key, Params params, Ratings ratings) {
    return Quantity.parse(params.text(fields.node(key).orElseThrow()))
        .forCapacity(ratings.capacityCoulombs());
  }
}
