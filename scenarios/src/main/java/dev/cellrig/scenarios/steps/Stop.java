package dev.cellrig.scenarios.steps;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.signals.Signal;
import java.util.Optional;

/**
 * A condition that ends a step at the first reading where it holds.
 *
 * @param text as written, without "until"
 * @param reason the keyword that the record gives for it, such as {@code voltage}
 */
public record Stop(Text text, String reason, Claim claim) {

  /** The stop's comparison, if it is that signal alone against a constant. */
  public Optional<Claim.Comparison> threshold(Signal signal) {
    return claim instanceof Claim.Comparison comparison
            && comparison.value().is(signal)
            && comparison.limit().isConstant()
        ? Optional.of(comparison)
        : Optional.empty();
  }
}
