package dev.cellrig.scenarios.expression;

import dev.cellrig.scenarios.input.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A check's expression, compiled.
 *
 * @param claim over one row that holds the results of {@code reductions}, in their order
 */
public record Criterion(Claim claim, List<Reduction> reductions) {

  /** A reducer over a formula of one stream's rows. */
  public record Reduction(String text, Reducer reducer, String stream, Formula formula) {}

  /** Compiles an expression such as {@code rms(voltage - model.voltage) <= 25 mV}. */
  public static Criterion compile(Text text, Scope scope) {
    List<Reduction> reductions = new ArrayList<>();
    Claim claim = new Claims(new Terms(scope, reductions)).claim(Grammar.parse(text));
    return new Criterion(claim, List.copyOf(reductions));
  }
}
