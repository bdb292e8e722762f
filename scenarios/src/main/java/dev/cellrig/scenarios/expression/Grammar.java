package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.units.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Parses an expression, and leaves the tokens after it. */
final class Grammar {
  private static final int MOST_DEPTH = 32;

  private final Tokens tokens;
  private int depth;

  private Grammar(Tokens tokens) {
    this.tokens = tokens;
  }

  static Syntax parse(Tokens tokens) {
    return new Grammar(tokens).either();
  }

  static Syntax parse(Text text) {
    Tokens tokens = new Tokens(text);
    Syntax syntax = parse(tokens);
    if (!tokens.peek().isEnd()) {
      throw tokens.expected("an operator or the end");
    }
    return syntax;
  }

  private Syntax either() {
    return chain(this::both, Set.of("or"));
  }

  private Syntax both() {
    return chain(this::negation, Set.of("and"));
  }

  private Syntax negation() {
    Tokens.Token first = tokens.peek();
    return tokens.accept("not") ? prefixed(first, this::negation) : comparison();
  }

  /** {@code a <= x <= b} is two comparisons that must both hold. */
  private Syntax comparison() {
    Tokens.Token first = tokens.peek();
    Syntax left = sum();
    Syntax all = null;
    while (Relation.of(tokens.peek().spelling()).isPresent()) {
      String operator = tokens.take().spelling();
      Syntax right = sum();
      Text text = tokens.since(first);
      Syntax one = new Syntax.Binary(text, operator, left, right);
      all = all == null ? one : new Syntax.Binary(text, "and", all, one);
      left = right;
    }
    return all == null ? left : all;
  }

  private Syntax sum() {
    return chain(this::product, Set.of("+", "-"));
  }

  private Syntax product() {
    return chain(this::factor, Set.of("*", "/"));
  }

  private Syntax chain(Supplier<Syntax> operand, Set<String> operators) {
    Tokens.Token first = tokens.peek();
    Syntax left = operand.get();
    while (operators.contains(tokens.peek().spelling()) && !atNextClause()) {
      String operator = tokens.take().spelling();
      Syntax right = operand.get();
      left = new Syntax.Binary(tokens.since(first), operator, left, right);
    }
    return left;
  }

  /** In a step, "or until" and "or for" belong to the sentence. */
  private boolean atNextClause() {
    return tokens.peek().spelling().equals("or")
        && Set.of("until", "for").contains(tokens.peek(1).spelling());
  }

  private Syntax factor() {
    Tokens.Token first = tokens.peek();
    if (tokens.accept("-") || tokens.accept("+")) {
      return prefixed(first, this::factor);
    }
    if (tokens.accept("(")) {
      Syntax inner = nested(first, this::either);
      tokens.expect(")");
      return inner;
    }
    Quantity quantity = first.quantity();
    if (quantity == null && !first.isWord()) {
      throw tokens.expected("a value or a signal");
    }
    tokens.take();
    if (quantity != null) {
      return new Syntax.Literal(tokens.since(first), quantity);
    }
    if (!tokens.accept("(")) {
      return new Syntax.Name(tokens.since(first));
    }
    List<Syntax> arguments = new ArrayList<>();
    do {
      arguments.add(nested(first, this::either));
    } while (tokens.accept(","));
    tokens.expect(")");
    return new Syntax.Call(tokens.since(first), first.spelling(), arguments);
  }

  private Syntax prefixed(Tokens.Token operator, Supplier<Syntax> operand) {
    Syntax inner = nested(operator, operand);
    return new Syntax.Call(tokens.since(operator), operator.spelling(), List.of(inner));
  }

  private Syntax nested(Tokens.Token first, Supplier<Syntax> inner) {
    if (++depth > MOST_DEPTH) {
      throw tokens.since(first).error("this is nested past the limit of " + MOST_DEPTH + " levels");
    }
    Syntax syntax = inner.get();
    depth--;
    return syntax;
  }
}
