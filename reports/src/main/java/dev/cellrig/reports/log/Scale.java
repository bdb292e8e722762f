package dev.cellrig.reports.log;

import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Unit;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a column's numbers into SI, or into °C. */
record Scale(String unit, double factor, double offset) {
  // Whatever a code page has made of the degree sign, and ℃ where it was lost altogether.
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?:deg(?:rees?)?[ _.]?|[^a-z]{1,3}|o)?(c|f|k|celsius|fahrenheit|kelvin)|[^\\w%]{1,3}");
  private static final Pattern CLOCK = Pattern.compile("(?:d+[ .:])?h+[:.-]m.*");

  /**
   * The scale of a unit, if it suits the role. Letter case is ignored, since headers get
   * capitalised and no cycler logs megaamperes.
   */
  static Optional<Scale> of(String written, Role role) {
    String name = written.strip().toLowerCase(Locale.ROOT).replace("â", "");
    if (role.dimension().equals(Dimension.TEMPERATURE)) {
      Matcher degrees = DEGREES.matcher(name);
      if (!degrees.matches()) {
        return Optional.empty();
      }
      return Optional.of(
          switch (Objects.requireNonNullElse(degrees.group(1), "c").charAt(0)) {
            case 'f' -> new Scale("°F", 1 / 1.8, -32 / 1.8);
            case 'k' -> new Scale("K", 1, -273.15);
            default -> new Scale("°C", 1, 0);
          });
    }
    if (role == Role.TIME && CLOCK.matcher(name).matches()) {
      return Optional.of(new Scale("h", 3600, 0));
    }
    String symbol =
        name.replace(" ", "")
            .replaceFirst("(?:(a)(?:mp)?|(w)(?:att)?)[*.-]?h(?:ou)?r?s?$", "$1$2h");
    boolean perSecond = symbol.matches(".?[aw]s");
    return Unit.named(perSecond ? symbol.replaceFirst("s$", "h") : symbol)
        .filter(unit -> unit.dimension().equals(role.dimension()))
        .map(
            unit ->
                new Scale(
                    written.replaceFirst("^M(?=[AVW])", "m"),
                    unit.factor().doubleValue() / (perSecond ? 3600 : 1),
                    0));
  }

  double toSi(double value) {
    return value * factor + offset;
  }
}
