package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Dimension;
import java.util.Optional;

/** Compiles the parts of an expression that are true or false. */
final class Claims {
  private final Terms terms;

  Claims(Terms terms) {
    this.terms = terms;
  }

  Claim claim(Syntax syntax) {
    return claim(syntax, false);
  }

  /** A {@code not} is pushed down into the comparisons, so that it never turns NaN into truth. */
  private Claim claim(Syntax syntax, boolean negated) {
    if (syntax instanceof Syntax.Call call && call.function().equals("not")) {
      return claim(call.arguments().get(0), !negated);
    }
    if (syntax instanceof Syntax.Binary binary) {
      Optional<Relation> relation = Relation.of(binary.operator());
      if (relation.isPresent()) {
        return comparison(binary, negated ? relation.get().negated() : relation.get());
      }
      boolean both = binary.operator().equals("and");
      if (both || binary.operator().equals("or")) {
        return new Claim.Joined(
            claim(binary.left(), negated), both != negated, claim(binary.right(), negated));
      }
    }
    Dimension dimension = terms.term(syntax).dimension();
    throw syntax
        .text()
        .error(
            "%s is a value and not a condition; compare it, as in \"… <= %s\""
                .formatted(Spelling.quote(syntax.text().value()), dimension.example()));
  }

  private Claim comparison(Syntax.Binary binary, Relation relation) {
    Term left = terms.term(binary.left());
    Term right = terms.term(binary.right());
    Terms.comparable(left, right, binary);
    if (left.isConstant() && right.isConstant()) {
      throw binary
          .text()
          .error(
              Spelling.quote(binary.text().value())
                  + " reads no signal, so it comes out the same for any device");
    }
    return left.isConstant()
        ? new Claim.Comparison(right, relation.mirrored(), left)
        : new Claim.Comparison(left, relation, right);
  }
}
