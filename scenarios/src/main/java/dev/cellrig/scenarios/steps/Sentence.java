package dev.cellrig.scenarios.steps;

import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.units.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A step in words, such as "Discharge at C/2 for 10 minutes or until 2.5 V".
 *
 * @param period the sampling period in brackets at its end, if there is one
 */
public record Sentence(Drive drive, End end, Optional<Text> period) {
  private static final List<String> VERBS =
      List.of("Rest", "Charge", "Discharge", "Hold", "Soak", "Set");
  private static final Pattern PERIOD = Pattern.compile("(?i)\\(([^()]*)period\\h*\\)\\s*$");

  /** Parses a sentence, and refuses one that is unsafe or has no meaning. */
  public static Sentence parse(Text text, Scope stops) {
    Tokens tokens = new Tokens(text);
    Optional<Text> period = Optional.empty();
    Matcher suffix = PERIOD.matcher(text.value());
    if (suffix.find()) {
      period = Optional.of(text.part(suffix.start(1), suffix.end(1)));
      tokens = new Tokens(text.part(0, suffix.start()));
    }
    Drive drive = drive(tokens, stops.ratings());
    return new Sentence(drive, end(tokens, new Stops(stops, drive)), period);
  }

  private static Drive drive(Tokens tokens, Ratings ratings) {
    Tokens.Token verb = tokens.take();
    return switch (verb.spelling()) {
      case "rest" -> new Drive.Rest();
      case "charge" -> constant(tokens, 1, ratings);
      case "discharge" -> constant(tokens, -1, ratings);
      case "hold" -> {
        tokens.expect("at");
        yield new Drive.Hold(
            volts(
                tokens,
                "Hold keeps a voltage; for a current or a power, write Charge or Discharge"));
      }
      case "soak" -> {
        tokens.expect("at");
        yield new Drive.Climate(value(tokens, Dimension.TEMPERATURE), true);
      }
      case "set" -> {
        tokens.expect("chamber");
        tokens.expect("to");
        Drive climate = new Drive.Climate(value(tokens, Dimension.TEMPERATURE), false);
        tokens.expectEnd();
        yield climate;
      }
      default -> {
        Text word = tokens.since(verb);
        throw word.error(
            "a step cannot start with "
                + Spelling.quote(word.value())
                + Spelling.suggest(word.value(), VERBS));
      }
    };
  }

  private static Drive constant(Tokens tokens, int sign, Ratings ratings) {
    tokens.expect("at");
    Tokens.Token first = tokens.peek();
    Quantity level =
        tokens
            .signedQuantity("a current, a C-rate, a power or a resistance")
            .forCapacity(ratings.capacityCoulombs());
    Text text = tokens.since(first);
    Dimension dimension = level.dimension();
    boolean resistor = dimension.equals(Dimension.RESISTANCE);
    if (dimension.equals(Dimension.VOLTAGE)) {
      throw text.error(
          "a voltage alone sets no limit on the current; write \"Hold at %s\" or \"%s at 1C to %s\""
              .formatted(text, sign > 0 ? "Charge" : "Discharge", text));
    }
    if (!resistor && !dimension.equals(Dimension.CURRENT) && !dimension.equals(Dimension.POWER)) {
      throw text.error(
          "%s is %s; give a current, C-rate, power or resistance, as in 1.5 A, C/2, 10 W or 3.3 Ω"
              .formatted(Spelling.quote(text.value()), dimension.noun()));
    }
    if (level.value() <= 0) {
      throw text.error(
          "the value must be positive: Charge or Discharge gives the direction, and Rest no current");
    }
    if (resistor && sign > 0) {
      throw text.error("a resistor cannot charge; write Discharge, or give a current or a power");
    }
    double taperVolts =
        tokens.accept("to")
            ? volts(
                tokens, "\"to\" gives the voltage to taper at; to stop at a level, write \"until\"")
            : Double.NaN;
    return new Drive.Constant(
        resistor ? level : new Quantity(sign * level.value(), dimension), taperVolts);
  }

  private static double volts(Tokens tokens, String otherwise) {
    Tokens.Token first = tokens.peek();
    Quantity level = tokens.signedQuantity("a voltage");
    if (!level.dimension().equals(Dimension.VOLTAGE)
        && !level.dimension().equals(Dimension.NUMBER)) {
      throw tokens.since(first).error(otherwise);
    }
    return level.in(Dimension.VOLTAGE, tokens.since(first));
  }

  private static double value(Tokens tokens, Dimension dimension) {
    Tokens.Token first = tokens.peek();
    Quantity quantity = tokens.signedQuantity(dimension.noun() + " such as " + dimension.example());
    return quantity.in(dimension, tokens.since(first));
  }

  private static End end(Tokens tokens, Stops parser) {
    long duration = Micros.NEVER;
    List<Stop> stops = new ArrayList<>();
    for (boolean first = true; !tokens.peek().isEnd(); first = false) {
      if (!first && !tokens.accept("or")) {
        throw tokens.expected("\"or until\" or the end of the step");
      }
      Tokens.Token clause = tokens.peek();
      if (tokens.accept("for")) {
        if (duration != Micros.NEVER) {
          throw tokens.since(clause).error("the step already has a duration; keep one");
        }
        duration = Micros.duration(tokens);
      } else if (tokens.accept("until") || !stops.isEmpty()) {
        stops.add(parser.next(tokens));
      } else {
        throw tokens.expected("\"for\" or \"until\"");
      }
    }
    return new End(duration, List.copyOf(stops), Micros.NEVER);
  }
}
