package dev.cellrig.scenarios.steps;

import static dev.cellrig.scenarios.Examples.refusal;
import static dev.cellrig.scenarios.Examples.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Charge at 1 A until 4.1 V | voltage | VOLTAGE | 4.09 | 4.1
      Discharge at 1 A until 3 V | voltage | VOLTAGE | 3.01 | 3
      Discharge at 3 Ω until 3 V | voltage | VOLTAGE | 3.01 | 2.9
      Rest until > 3.5 V | voltage | VOLTAGE | 3.5 | 3.51
      Charge at 1 A until < 3.5 V | voltage | VOLTAGE | 3.6 | 3.4
      Hold at 4.2 V until C/20 | current | CURRENT | 0.11 | 0.1
      Hold at 3 V until 50 mA | current | CURRENT | -0.06 | -0.04
      Discharge at 5 W until > 2 A | current | CURRENT | -1.9 | -2.1
      Hold at 4.2 V until 1 W | power | POWER | 1.1 | 0.9
      Discharge at 1 A until 20 % SOC | soc | SOC | 0.21 | 0.2
      Charge at 1 A until 80 % | soc | SOC | 0.79 | 0.8
      Discharge at 1 A until 45 °C | temperature | TEMPERATURE | 44 | 45
      Rest until < -5 °C | temperature | TEMPERATURE | -4 | -6
      Discharge at 1 A until 1 Ah | charge | STEP_CHARGE | -3599 | -3600
      Charge at 1 A until 2 Wh | energy | STEP_ENERGY | 7199 | 7200
      Rest until voltage >= 3.5 V | voltage | VOLTAGE | 3.4 | 3.5
      Rest until 3.5 V < voltage | voltage | VOLTAGE | 3.5 | 3.6
      Rest until 2 * step.time > 1 min | expression | STEP_TIME | 30 | 31
      """)
  void holdsOnlyOnceItsLevelIsReached(
      String sentence, String reason, Signal signal, double before, double after) {
    Stop stop = SentenceTest.parse(sentence).end().stops().get(0);
    assertThat(stop.reason()).isEqualTo(reason);
    assertThat(stop.claim().holds(sample(signal, before))).isFalse();
    assertThat(stop.claim().holds(sample(signal, after))).isTrue();
    assertThat(stop.claim().holds(Signal.emptySample())).isFalse();
  }

  @Test
  void severalAreKeptInOrder() {
    assertThat(
            SentenceTest.parse("Discharge at 1 A until 3 V or 45 °C or until soc < 10 % or for 1 h")
                .end()
                .stops())
        .extracting(Stop::reason)
        .containsExactly("voltage", "temperature", "soc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Discharge at 1 A until 45 C | C alone is a C-rate: did you mean "45 °C"?
      Hold at 4 V until 11 A | more than the device's limits allow
      Rest until 3.5 V | write "until < 3.5 V" or "until > 3.5 V"
      Rest until 30 °C | the direction is unclear
      Rest until 1 A | the direction is unclear
      Rest until 1 W | the direction is unclear
      Hold at 4 V until 80 % | the direction is unclear
      Charge at 1 A until 50 mA | as in "to 4.2 V until 50 mA"
      Discharge at 1 A until 50 mA | as in "to 3 V until 50 mA"
      Discharge at 10 W until 5 W | a constant power never falls
      Charge at 1 A to 4.2 V until 1 A | it would end at once
      Charge at 5 W to 4.2 V until 6 W | it would end at once
      Discharge at 1 A until -1 Ah | this stop is a magnitude
      Discharge at 1 A until 120 % | between 0 and 100 %
      Discharge at 1 A until 0.2 SOC | as in "20 % SOC"
      Discharge at 1 A until 10 s | did you mean "for 10 s"?
      Discharge at 1 A until 3 | which is a plain number
      Discharge at 1 A until = 3 V | write < or >
      Discharge at 1 A until | but found nothing
      Rest until mean(voltage) > 3 V | it can stand only in a check
      """)
  void refusesOneThatIsUnclearOrHopeless(String sentence, String message) {
    refusal(() -> SentenceTest.parse(sentence)).contains(message);
  }
}
