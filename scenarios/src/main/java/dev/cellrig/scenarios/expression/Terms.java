package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the parts of an expression that have a value, and verifies their units. */
final class Terms {
  private final Scope scope;

  /** Where a check's reducers are collected; null where reducers have no meaning. */
  private final @Nullable List<Criterion.Reduction> reductions;

  Terms(Scope scope, @Nullable List<Criterion.Reduction> reductions) {
    this.scope = scope;
    this.reductions = reductions;
  }

  Term term(Syntax syntax) {
    Term term;
    if (syntax instanceof Syntax.Literal literal) {
      term = scope.literal(literal.quantity());
    } else if (syntax instanceof Syntax.Binary binary) {
      term = arithmetic(binary);
    } else if (syntax instanceof Syntax.Call call) {
      term = call(call);
    } else {
      term = name(syntax.text());
    }
    if (term.isConstant() && !Double.isFinite(term.value())) {
      throw syntax.text().error(Spelling.quote(syntax.text().value()) + " has no finite value");
    }
    return term;
  }

  private Term name(Text name) {
    Term term = scope.lookUp(name);
    if (reductions != null && !term.isConstant()) {
      throw name.error(
          "%s has many values in a run; say which to check, as in min(%s), max(%s) or last(%s)"
              .formatted(Spelling.quote(name.value()), name, name, name));
    }
    return term;
  }

  private Term arithmetic(Syntax.Binary binary) {
    if (!Set.of("+", "-", "*", "/").contains(binary.operator())) {
      throw notAValue(binary);
    }
    Term left = term(binary.left());
    Term right = term(binary.right());
    if (binary.operator().equals("/") && right.isConstant() && right.value() == 0) {
      throw binary.text().error(Spelling.quote(binary.text().value()) + " divides by zero");
    }
    Formula a = left.formula();
    Formula b = right.formula();
    Dimension l = left.dimension();
    Dimension r = right.dimension();
    return switch (binary.operator()) {
      case "*" -> Term.over(row -> a.of(row) * b.of(row), l.times(r), left, right);
      case "/" -> Term.over(row -> a.of(row) / b.of(row), l.per(r), left, right);
      case "+" -> Term.over(row -> a.of(row) + b.of(row), common(left, right, binary), left, right);
      default -> {
        Dimension common = common(left, right, binary);
        boolean twoTemperatures =
            common.equals(Dimension.TEMPERATURE) && isCelsius(l) && isCelsius(r);
        yield Term.over(
            row -> a.of(row) - b.of(row),
            twoTemperatures ? Dimension.TEMPERATURE_DIFFERENCE : common,
            left,
            right);
      }
    };
  }

  private static boolean isCelsius(Dimension dimension) {
    return dimension.sense() != Dimension.Sense.PLAIN;
  }

  private Term call(Syntax.Call call) {
    String function = call.function();
    List<Syntax> arguments = call.arguments();
    if (arguments.size() > 1 && (function.equals("min") || function.equals("max"))) {
      return arguments.stream()
          .map(this::term)
          .reduce((left, right) -> extreme(left, right, call))
          .orElseThrow();
    }
    Optional<Reducer> reducer = Reducer.named(function);
    if (reducer.isEmpty() && !Set.of("abs", "-", "+").contains(function)) {
      throw function.equals("not") ? notAValue(call) : unknownFunction(call);
    }
    if (arguments.size() > 1) {
      throw call.text().error(function + " takes one value, not " + arguments.size());
    }
    if (reducer.isPresent()) {
      return reduce(reducer.get(), call);
    }
    Term inner = term(arguments.get(0));
    Formula formula = inner.formula();
    return switch (function) {
      case "abs" -> inner.abs();
      case "-" -> Term.over(row -> -formula.of(row), inner.dimension(), inner);
      default -> inner;
    };
  }

  private static Term extreme(Term left, Term right, Syntax.Call call) {
    Formula a = left.formula();
    Formula b = right.formula();
    Formula formula =
        call.function().equals("min")
            ? row -> Math.min(a.of(row), b.of(row))
            : row -> Math.max(a.of(row), b.of(row));
    return Term.over(formula, comparable(left, right, call), left, right);
  }

  private Term reduce(Reducer reducer, Syntax.Call call) {
    if (reductions == null) {
      throw call.text()
          .error(
              reducer.label()
                  + "(…) sums up a whole run, so it can stand only in a check, and not inside"
                  + " another reducer");
    }
    Term inner = new Terms(scope, null).term(call.arguments().get(0));
    List<String> streams = inner.reads().stream().map(Variable::stream).distinct().toList();
    if (streams.size() != 1) {
      throw call.text()
          .error(
              streams.isEmpty()
                  ? "there is no signal inside " + reducer.label() + "(…)"
                  : "one reducer cannot mix "
                      + String.join(" with ", streams)
                      + "; use one for each");
    }
    Dimension dimension = inner.dimension();
    if (reducer == Reducer.COUNT) {
      dimension = Dimension.NUMBER;
    } else if (reducer == Reducer.DELTA && dimension.equals(Dimension.TEMPERATURE)) {
      dimension = Dimension.TEMPERATURE_DIFFERENCE;
    }
    reductions.add(
        new Criterion.Reduction(call.text().value(), reducer, streams.get(0), inner.formula()));
    return Term.of(new Variable(Variable.REDUCTIONS, reductions.size() - 1, dimension));
  }

  /** The dimension of two values that are set against each other. */
  static Dimension comparable(Term left, Term right, Syntax where) {
    Set<Dimension> both = new HashSet<>(List.of(left.dimension(), right.dimension()));
    if (both.equals(Set.of(Dimension.TEMPERATURE, Dimension.TEMPERATURE_DIFFERENCE))) {
      throw where
          .text()
          .error("this sets a temperature against a difference in K; write temperatures in °C");
    }
    Term bare = left.dimension().equals(Dimension.NUMBER) ? left : right;
    // "soc <= 80" would hold whatever happened.
    if (both.equals(Set.of(Dimension.FRACTION, Dimension.NUMBER))
        && bare.isConstant()
        && Math.abs(bare.value()) >= 2) {
      throw where
          .text()
          .error(
              "this sets a percentage against a plain number; did you mean \"%s %%\"?"
                  .formatted(Display.number(bare.value(), 6)));
    }
    return common(left, right, where);
  }

  /** The dimension of a sum. A plain zero suits any. */
  private static Dimension common(Term left, Term right, Syntax where) {
    Dimension l = left.dimension();
    Dimension r = right.dimension();
    if (isPlainZero(left) || isPlainZero(right)) {
      return isPlainZero(left) ? r : l;
    }
    if (l.matches(r)) {
      // "25 °C + 5 K" may still be a temperature or a difference, as "30 °C" may.
      if (left.isConstant()
          && right.isConstant()
          && (isCelsius(l) || isCelsius(r))
          && l.matches(Dimension.TEMPERATURE)) {
        return isCelsius(l) ? l : r;
      }
      return r.equals(Dimension.TEMPERATURE)
              || l.equals(Dimension.NUMBER)
              || l.sense() == Dimension.Sense.CELSIUS
          ? r
          : l;
    }
    Dimension known = left.isConstant() ? r : l;
    String mend =
        known.matches(Dimension.TEMPERATURE)
                && (l.matches(Dimension.CURRENT) || r.matches(Dimension.CURRENT))
            ? "C alone is a C-rate, so write °C"
            : "give both a unit as in " + known.example();
    throw where
        .text()
        .error(
            "the units do not agree in %s: %s against %s; %s"
                .formatted(Spelling.quote(where.text().value()), l.noun(), r.noun(), mend));
  }

  private static boolean isPlainZero(Term term) {
    return term.isConstant() && term.dimension().equals(Dimension.NUMBER) && term.value() == 0;
  }

  private static BadInputException notAValue(Syntax syntax) {
    return syntax
        .text()
        .error(
            Spelling.quote(syntax.text().value())
                + " is true or false, but a value is needed here");
  }

  private static BadInputException unknownFunction(Syntax.Call call) {
    List<String> known =
        Stream.concat(Arrays.stream(Reducer.values()).map(Reducer::label), Stream.of("abs"))
            .toList();
    return call.text()
        .error(
            "unknown function "
                + Spelling.quote(call.function())
                + Spelling.suggest(call.function(), known));
  }
}
