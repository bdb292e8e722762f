package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Quantity;
import java.util.List;

/** An expression as written, before its names and units are known. */
sealed interface Syntax {

  Text text();

  record Literal(Text text, Quantity quantity) implements Syntax {}

  record Name(Text text) implements Syntax {}

  /** A function, or a prefix operator, with its arguments. */
  record Call(Text text, String function, List<Syntax> arguments) implements Syntax {}

  record Binary(Text text, String operator, Syntax left, Syntax right) implements Syntax {}
}
