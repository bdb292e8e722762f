package dev.cellrig.scenarios.steps;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Relation;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.expression.Term;
import dev.cellrig.scenarios.expression.Variable;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.units.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses what follows "until": a level such as {@code 3.0 V}, or any condition. */
public final class Stops {

  private final Scope scope;
  private final @Nullable Drive drive;

  /** For the stops of an action that drives so, or of a block if {@code drive} is null. */
  public Stops(Scope scope, @Nullable Drive drive) {
    this.scope = scope;
    this.drive = drive;
  }

  /** Parses a whole text, such as {@code 3.0 V or 45 °C}. */
  public List<Stop> parse(Text text) {
    Tokens tokens = new Tokens(text);
    List<Stop> stops = new ArrayList<>();
    do {
      tokens.accept("until");
      stops.add(next(tokens));
    } while (tokens.accept("or"));
    tokens.expectEnd();
    return stops;
  }

  Stop next(Tokens tokens) {
    Tokens.Token first = tokens.peek();
    if (tokens.accept("cutoff")) {
      return cutoff(tokens.since(first));
    }
    if (!isLevel(tokens)) {
      Claim claim = scope.condition(tokens);
      String reason =
          Arrays.stream(Signal.values())
              .filter(s -> claim instanceof Claim.Comparison c && c.value().is(s))
              .map(Signal::label)
              .findFirst()
              .orElse("expression");
      return new Stop(tokens.since(first), reason, claim);
    }
    Optional<Relation> written = Relation.of(first.spelling());
    written.ifPresent(relation -> tokens.take());
    Quantity level = tokens.signedQuantity("a level");
    boolean soc = tokens.accept("soc");
    Text text = tokens.since(first);
    if (written.filter(r -> r == Relation.EQUAL || r == Relation.UNEQUAL).isPresent()) {
      throw text.error("a reading is hardly ever exactly on a level; write < or >");
    }
    if (soc && !level.dimension().equals(Dimension.FRACTION)) {
      throw text.error("write a state of charge in percent, as in \"20 % SOC\"");
    }
    return level(text, written, level);
  }

  /** Any device in the string is down to the bottom of its voltage window. */
  private Stop cutoff(Text text) {
    int headroom = scope.roster().slot("headroom");
    return new Stop(
        text,
        "cutoff",
        new Claim.Comparison(
            Term.of(
                headroom < 0
                    ? Variable.of(Signal.VOLTAGE)
                    : new Variable(Variable.SAMPLES, headroom, Dimension.VOLTAGE)),
            Relation.AT_MOST,
            Term.constant(headroom < 0 ? scope.ratings().minVolts() : 0, Dimension.VOLTAGE)));
  }

  /** Whether the tokens are an optional relation, a quantity, and nothing more in this clause. */
  private static boolean isLevel(Tokens tokens) {
    int ahead = Relation.of(tokens.peek().spelling()).isPresent() ? 1 : 0;
    ahead += Set.of("-", "+").contains(tokens.peek(ahead).spelling()) ? 1 : 0;
    Tokens.Token after = tokens.peek(ahead + 1);
    return tokens.peek(ahead).quantity() != null && (after.isEnd() || after.isWord());
  }

  private Stop level(Text text, Optional<Relation> written, Quantity quantity) {
    Quantity level = quantity.forCapacity(scope.ratings().capacityCoulombs());
    Dimension dimension = level.dimension();
    if (dimension.equals(Dimension.VOLTAGE)) {
      return directed(text, Signal.VOLTAGE, written.or(this::direction), level);
    }
    if (dimension.equals(Dimension.FRACTION)) {
      if (level.value() < 0 || level.value() > 1) {
        throw text.error("a state of charge lies between 0 and 100 %");
      }
      return directed(text, Signal.SOC, written.or(this::direction), level);
    }
    if (dimension.sense() == Dimension.Sense.CELSIUS) {
      // Current only ever heats a device.
      boolean heats = drive != null && drive.isElectrical();
      Optional<Relation> rising = heats ? Optional.of(Relation.AT_LEAST) : Optional.empty();
      return directed(text, Signal.TEMPERATURE, written.or(() -> rising), level);
    }
    if (dimension.equals(Dimension.CURRENT)) {
      refuseBeyondLimits(text, quantity, level.value());
      if (written.isEmpty()) {
        refuseUnlessFalling(text, "current", level);
      }
      return magnitude(text, "current", Signal.CURRENT, written.orElse(Relation.AT_MOST), level);
    }
    if (dimension.equals(Dimension.POWER)) {
      if (written.isEmpty()) {
        refuseUnlessFalling(text, "power", level);
      }
      return magnitude(text, "power", Signal.POWER, written.orElse(Relation.AT_MOST), level);
    }
    if (dimension.equals(Dimension.CHARGE)) {
      return magnitude(
          text, "charge", Signal.STEP_CHARGE, written.orElse(Relation.AT_LEAST), level);
    }
    if (dimension.equals(Dimension.ENERGY)) {
      return magnitude(
          text, "energy", Signal.STEP_ENERGY, written.orElse(Relation.AT_LEAST), level);
    }
    throw text.error(
        dimension.equals(Dimension.TIME)
            ? "a time is a duration; did you mean \"for " + text + "\"?"
            : "cannot stop at %s, which is %s; give a level in V, A, W, %%, Ah, Wh or °C"
                .formatted(Spelling.quote(text.value()), dimension.noun()));
  }

  private Optional<Relation> direction() {
    return drive instanceof Drive.Constant constant
        ? Optional.of(constant.charges() ? Relation.AT_LEAST : Relation.AT_MOST)
        : Optional.empty();
  }

  private void refuseBeyondLimits(Text text, Quantity asWritten, double amps) {
    Limits limits = scope.ratings().limits();
    if (amps > Math.max(limits.chargeAmps(), limits.dischargeAmps())) {
      throw text.error(
          "%s is %s, more than the device's limits allow%s"
              .formatted(
                  Spelling.quote(text.value()),
                  Display.of(amps, Dimension.CURRENT),
                  asWritten.dimension().equals(Dimension.C_RATE)
                      ? "; C alone is a C-rate: did you mean \""
                          + Display.number(asWritten.value(), 6)
                          + " °C\"?"
                      : "; choose a smaller current"));
    }
  }

  /** A bare current or power waits for its magnitude to fall, which the drive must allow. */
  private void refuseUnlessFalling(Text text, String noun, Quantity level) {
    if (drive instanceof Drive.Constant constant) {
      boolean isDriven = constant.level().dimension().equals(level.dimension());
      if (isDriven && Double.isNaN(constant.heldVolts())) {
        throw text.error(
            "a constant %s never falls; add the voltage to taper at, as in \"to %s until %s\""
                .formatted(
                    noun,
                    Display.of(
                        constant.charges()
                            ? scope.ratings().maxVolts()
                            : scope.ratings().minVolts(),
                        Dimension.VOLTAGE),
                    text));
      }
      if (isDriven && Math.abs(constant.level().value()) <= level.value()) {
        throw text.error(
            "the step's own " + noun + " is no more than this, so it would end at once");
      }
    } else if (!(drive instanceof Drive.Hold)) {
      throw unclear(text);
    }
  }

  private static Stop directed(
      Text text, Signal signal, Optional<Relation> relation, Quantity level) {
    return new Stop(
        text,
        signal.label(),
        new Claim.Comparison(
            Term.of(Variable.of(signal)),
            relation.orElseThrow(() -> unclear(text)),
            Term.constant(level.value(), signal.dimension())));
  }

  private static Stop magnitude(
      Text text, String reason, Signal signal, Relation relation, Quantity level) {
    if (level.value() <= 0) {
      throw text.error(
          "this stop is a magnitude, so it must be positive whichever way current flows");
    }
    return new Stop(
        text,
        reason,
        new Claim.Comparison(
            Term.of(Variable.of(signal)).abs(),
            relation,
            Term.constant(level.value(), signal.dimension())));
  }

  private static BadInputException unclear(Text text) {
    return text.error(
        "the direction is unclear here; write \"until < %s\" or \"until > %s\""
            .formatted(text, text));
  }
}
