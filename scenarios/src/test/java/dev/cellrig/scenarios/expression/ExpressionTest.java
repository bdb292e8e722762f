package dev.cellrig.scenarios.expression;

import static dev.cellrig.scenarios.Examples.CELL;
import static dev.cellrig.scenarios.Examples.sample;
import static dev.cellrig.scenarios.Examples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.units.Tokens;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static Claim condition(String expression) {
    return Scope.ofStops(CELL, Roster.NONE).condition(new Tokens(text(expression)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 + 2 * 3 | 7 | 1
      (1 + 2) * 3 | 9 | 1
      8 - 3 - 2 | 3 | 1
      8 / 4 / 2 | 1 | 1
      -2 × −3 | 6 | 1
      4 V * 2 A | 8 | W
      4 V / 2 A | 2 | ohm
      2 A * 1 min | 120 | C
      2 Ω * 5 F | 10 | s
      min(2C, device.charge_current, 5 A) | 3 | A
      max(1 V, abs(-2 V)) | 2 | V
      50 % * device.capacity | 3600 | C
      Device.Max_Voltage - 200 mV | 4 | V
      25 °C + 5 K | 30 | degC
      5 K + 25 °C | 30 | degC
      """)
  void arithmeticCarriesUnits(String expression, double value, String unit) {
    Quantity result = Scope.ofConstants(CELL, Roster.NONE, Map.of()).evaluate(text(expression));
    assertThat(result.value()).isCloseTo(value, within(1e-12));
    assertThat(result.dimension().symbol()).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      3 V <= voltage <= 4 V | 3.5 | 4.1
      3 V ≤ voltage ≤ 4 V | 3 | 2.9
      voltage < 3 V or voltage > 4 V and voltage > 5 V | 2 | 4.5
      not voltage < 3 V | 3 | 2.9
      not (voltage < 3 V or voltage > 4 V) | 3.5 | 4.5
      voltage != 3 V | 4 | 3
      voltage > 0 | 1 | -1
      """)
  void aConditionNeverHoldsWithoutAReading(String expression, double trueVolts, double falseVolts) {
    Claim claim = condition(expression);
    assertThat(claim.holds(sample(Signal.VOLTAGE, trueVolts))).isTrue();
    assertThat(claim.holds(sample(Signal.VOLTAGE, falseVolts))).isFalse();
    assertThat(claim.holds(Signal.emptySample())).isFalse();
  }

  /** An expression, how tightly its outermost operator binds, and its value at a voltage. */
  private record Tree(String written, int binding, double value) {
    String within(int least) {
      return binding < least ? "(" + written + ")" : written;
    }
  }

  private static Tree tree(SplittableRandom random, int depth, double volts) {
    if (depth == 0) {
      int number = random.nextInt(1, 100);
      return random.nextBoolean()
          ? new Tree("voltage / 1 V", 2, volts)
          : new Tree(number + ".5", 3, number + 0.5);
    }
    Tree a = tree(random, depth - 1, volts);
    Tree b = tree(random, random.nextInt(depth), volts);
    return switch (random.nextInt(b.value == 0 ? 7 : 8)) {
      case 0 -> new Tree(a.written + " + " + b.within(2), 1, a.value + b.value);
      case 1 -> new Tree(a.written + " - " + b.within(2), 1, a.value - b.value);
      case 2 -> new Tree(a.within(2) + " * " + b.within(3), 2, a.value * b.value);
      case 3 -> new Tree("-" + a.within(3), 3, -a.value);
      case 4 -> new Tree("abs(" + a.written + ")", 3, Math.abs(a.value));
      case 5 ->
          new Tree("min(" + a.written + ", " + b.written + ")", 3, Math.min(a.value, b.value));
      case 6 ->
          new Tree("max(" + a.written + ", " + b.written + ")", 3, Math.max(a.value, b.value));
      default -> new Tree(a.within(2) + " / " + b.within(3), 2, a.value / b.value);
    };
  }

  @Test
  void randomTreesAgreeWithDirectEvaluation() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 2000; i++) {
      double volts = random.nextDouble(2, 5);
      Tree tree = tree(random, random.nextInt(6), volts);
      Claim.Comparison parsed = (Claim.Comparison) condition("cycle < " + tree.written);
      assertThat(parsed.limit().formula().of(sample(Signal.VOLTAGE, volts)))
          .as(tree.written)
          .isEqualTo(tree.value);
    }
  }
}
