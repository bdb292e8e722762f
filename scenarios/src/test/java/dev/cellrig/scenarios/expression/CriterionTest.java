package dev.cellrig.scenarios.expression;

import static dev.cellrig.scenarios.Examples.CELL;
import static dev.cellrig.scenarios.Examples.COLUMNS;
import static dev.cellrig.scenarios.Examples.refusal;
import static dev.cellrig.scenarios.Examples.sample;
import static dev.cellrig.scenarios.Examples.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Slips;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CriterionTest {
  private static Criterion compile(String expression) {
    return Criterion.compile(text(expression), Scope.ofChecks(CELL, Roster.NONE, COLUMNS));
  }

  @ParameterizedTest
  @EnumSource(Reducer.class)
  void aReducerIsSplitFromTheClaimOnItsResult(Reducer reducer) {
    Criterion criterion = compile(reducer.label() + "(abs(voltage - model.voltage)) > 0");
    double[] sample = sample(Signal.VOLTAGE, 3.5);
    sample[Signal.MODEL_VOLTAGE.slot()] = 3.75;
    assertThat(criterion.reductions())
        .extracting(Criterion.Reduction::reducer)
        .containsExactly(reducer);
    assertThat(criterion.reductions().get(0).formula().of(sample)).isEqualTo(0.25);
    assertThat(criterion.claim().holds(new double[] {1})).isTrue();
    assertThat(criterion.claim().holds(new double[] {Double.NaN})).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rms(voltage - model.voltage) <= 25 mV | V | 0.025
      25 mV >= rms(voltage) | V | 0.025
      max(abs(current)) <= 2C | A | 4
      max(temperature) <= 45 °C | degC | 45
      max(temperature) <= 25 °C + 5 K | degC | 30
      delta(temperature) <= 5 °C | K | 5
      max(temperature - ambient) <= 5 K | K | 5
      delta(energy) / delta(charge) <= 4 V | V | 4
      last(soc) <= 0.8 | 1 | 0.8
      count(hppc.r10) <= 9 | 1 | 9
      """)
  void theConstantSideIsTheLimitInSi(String expression, String unit, double limit) {
    Claim.Comparison comparison = (Claim.Comparison) compile(expression).claim();
    assertThat(comparison.value().dimension().symbol()).isEqualTo(unit);
    assertThat(comparison.relation()).isEqualTo(Relation.AT_MOST);
    assertThat(comparison.limit().value()).isEqualTo(limit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rms(voltage) <= 25 mA | a voltage against a current
      rms(voltage) <= 25 | give both a unit as in 4.2 V
      max(voltage + current) > 0 | 1:5: the units do not agree in "voltage + current"
      max(temperature) < 45 C | C alone is a C-rate, so write °C
      max(temperature) < 318 K | write temperatures in °C
      last(soc) <= 80 | did you mean "80 %"?
      voltage > 3 V | as in min(voltage), max(voltage) or last(voltage)
      min(voltage) | is a value and not a condition
      1 V < 2 V | reads no signal
      mean(1 V) < 2 V | there is no signal inside
      max(mean(voltage)) < 2 V | not inside another reducer
      min(votlage) > 3 V | 1:5: unknown name "votlage"; did you mean "voltage"?
      min(hppc.r1) > 0 | did you mean "hppc.r10"?
      max(step.time) > 1 s | unknown name
      max(tags) > 1 | unknown name
      sqrt(voltage) > 1 | unknown function "sqrt"
      mean(voltage, current) > 1 | takes one value, not 2
      mean(hppc.r10 * current) > 1 V | cannot mix hppc with samples
      mean(voltage > 3 V) > 0 | is true or false, but a value is needed
      max(voltage) / 0 > 1 V | divides by zero
      min(voltage > 3 V | expected ")", but found nothing
      min(voltage) > 3 V 4 | expected an operator or the end
      """)
  void refusesWrongUnitsAndWhatCouldNeverFail(String expression, String message) {
    refusal(() -> compile(expression)).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "not ", "abs("})
  void deepNestingIsRefused(String opening) {
    refusal(() -> compile(opening.repeat(200) + "1")).contains("limit of 32 levels");
  }

  @Test
  void aSlipNeverGivesACheckThatPassesWithoutEvidence() {
    List<String> checks =
        List.of(
            "rms(voltage - model.voltage) <= 25 mV",
            "not (max(temperature) > 45 °C or p99(abs(current)) > 2C)",
            "1 mΩ < mean(hppc.r10) / 2 < 1 Ω");
    SplittableRandom random = new SplittableRandom(5);
    int read = 0;
    for (int i = 0; i < 10_000; i++) {
      String slipped = Slips.in(checks.get(i % checks.size()), random);
      Optional<Criterion> criterion = Slips.readOrRefused(slipped, () -> compile(slipped));
      if (criterion.isPresent()) {
        read++;
        assertThat(criterion.get().claim().holds(Signal.emptySample())).as(slipped).isFalse();
      }
    }
    assertThat(read).isGreaterThan(100);
  }
}
