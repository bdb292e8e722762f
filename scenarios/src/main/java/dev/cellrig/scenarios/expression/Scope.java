package dev.cellrig.scenarios.expression;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.units.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that an expression may use, and the device whose capacity gives C-rates their size. */
public final class Scope {
  private static final Set<Signal> ONLY_IN_STOPS =
      Set.of(Signal.STEP_TIME, Signal.STEP_CHARGE, Signal.STEP_ENERGY);

  private final @Nullable Ratings ratings;
  private final Roster roster;
  private final Map<String, Term> names = new LinkedHashMap<>();

  private Scope(@Nullable Ratings ratings, Roster roster) {
    this.ratings = ratings;
    this.roster = roster;
    if (ratings != null) {
      ratings.constants().forEach(this::define);
      roster.constants().forEach(this::define);
    }
  }

  /** For files that speak of no device, such as an instrument's profile. */
  public static Scope of(Map<String, Term> names) {
    Scope scope = new Scope(null, Roster.NONE);
    scope.names.putAll(names);
    return scope;
  }

  /** For values that are worked out while a scenario is read. */
  public static Scope ofConstants(Ratings ratings, Roster roster, Map<String, Quantity> params) {
    Scope scope = new Scope(ratings, roster);
    params.forEach(scope::define);
    return scope;
  }

  /** For stops, which see each reading. */
  public static Scope ofStops(Ratings ratings, Roster roster) {
    Scope scope = new Scope(ratings, roster);
    scope.defineSignals(Set.of());
    return scope;
  }

  /** For checks, which see the record and the columns of analyses, such as {@code hppc.r10}. */
  public static Scope ofChecks(Ratings ratings, Roster roster, Map<String, Variable> columns) {
    Scope scope = new Scope(ratings, roster);
    scope.defineSignals(ONLY_IN_STOPS);
    columns.forEach((name, column) -> scope.names.put(name, Term.of(column)));
    return scope;
  }

  private void define(String name, Quantity quantity) {
    names.put(name, literal(quantity));
  }

  private void defineSignals(Set<Signal> except) {
    for (Signal signal : Signal.values()) {
      if (signal != Signal.TAGS && signal != Signal.UNIX_TIME && !except.contains(signal)) {
        names.put(signal.label(), Term.of(Variable.of(signal)));
      }
    }
    roster.variables().forEach((name, variable) -> names.put(name, Term.of(variable)));
    // The model is driven by the measured current, so these twins are the same signals.
    names.put("model.current", Term.of(Variable.of(Signal.CURRENT)));
    names.put("model.charge", Term.of(Variable.of(Signal.CHARGE)));
  }

  public Ratings ratings() {
    return requireNonNull(ratings);
  }

  public Roster roster() {
    return roster;
  }

  /** Compiles a whole text as a condition on one reading. */
  public Claim condition(Text text) {
    return new Claims(new Terms(this, null)).claim(Grammar.parse(text));
  }

  /** Works out an expression that reads no signal. */
  public Quantity evaluate(Text text) {
    Term term = term(text);
    return new Quantity(term.value(), term.dimension());
  }

  /** Compiles an expression that has a value. */
  public Term term(Text text) {
    return new Terms(this, null).term(Grammar.parse(text));
  }

  /** Compiles a condition on one reading from the next tokens, and leaves the rest. */
  public Claim condition(Tokens tokens) {
    return new Claims(new Terms(this, null)).claim(Grammar.parse(tokens));
  }

  Term literal(Quantity quantity) {
    Quantity si = quantity.forCapacity(ratings == null ? Double.NaN : ratings.capacityCoulombs());
    return Term.constant(si.value(), si.dimension());
  }

  Term lookUp(Text name) {
    Term term = names.getOrDefault(name.value(), names.get(name.value().toLowerCase(Locale.ROOT)));
    if (term != null) {
      return term;
    }
    String family = name.value().replaceFirst("\\..*", "") + ".";
    List<String> siblings = names.keySet().stream().filter(n -> n.startsWith(family)).toList();
    throw name.error(
        "unknown name "
            + Spelling.quote(name.value())
            + Spelling.suggest(name.value(), siblings.isEmpty() ? names.keySet() : siblings));
  }
}
