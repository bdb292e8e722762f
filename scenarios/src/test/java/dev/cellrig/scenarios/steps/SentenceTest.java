package dev.cellrig.scenarios.steps;

import static dev.cellrig.scenarios.Examples.CELL;
import static dev.cellrig.scenarios.Examples.refusal;
import static dev.cellrig.scenarios.Examples.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Slips;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceTest {
  static Sentence parse(String sentence) {
    return Sentence.parse(text(sentence), Scope.ofStops(CELL, Roster.NONE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Discharge at C/2 for 10 minutes or until 2.9 V | -1 | A | NaN
      DISCHARGE AT 2c FOR 1 S | -4 | A | NaN
      Charge at 500 mA for 1 h | 0.5 | A | NaN
      Charge at 1.5 A to 4.2 V until 50 mA | 1.5 | A | 4.2
      Discharge at 1 A to 3 V until C/20 | -1 | A | 3
      Charge at 5 W to 4.1 V until 1 W | 5 | W | 4.1
      Discharge at 1.5 kW until 20 % SOC or until 45 °C | -1500 | W | NaN
      Discharge at 3.3 Ohm until 1 Ah | 3.3 | ohm | NaN
      """)
  void theVerbGivesTheSign(String sentence, double level, String unit, double heldVolts) {
    Drive.Constant drive = (Drive.Constant) parse(sentence).drive();
    assertThat(drive.level().value()).isEqualTo(level);
    assertThat(drive.level().dimension().symbol()).isEqualTo(unit);
    assertThat(List.of(drive.heldVolts())).containsExactly(heldVolts);
  }

  @Test
  void restHoldSoakAndSetHaveTheirOwnDrives() {
    assertThat(parse("Rest for 1 hour").drive()).isEqualTo(new Drive.Rest());
    assertThat(parse("Hold at 4.2 V until C/20").drive()).isEqualTo(new Drive.Hold(4.2));
    assertThat(parse("Soak at -10 °C for 2 h").drive()).isEqualTo(new Drive.Climate(-10, true));
    assertThat(parse("Set chamber to 40 degC").drive()).isEqualTo(new Drive.Climate(40, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Rest for 1 hour | 3600000000
      Rest for 0.1 s | 100000
      Rest for 1 us | 1
      Rest for 1 hour 30 minutes | 5400000000
      Rest for 1h30min | 5400000000
      Rest for 0 h 30 m | 1800000000
      Discharge at 1 A until 3 V or for 2 days | 172800000000
      """)
  void aDurationIsWholeMicroseconds(String sentence, long micros) {
    assertThat(parse(sentence).end().durationMicros()).isEqualTo(micros);
  }

  @Test
  void aPeriodInBracketsIsNoPartOfTheStop() {
    Sentence sentence = parse("Hold at 4.2 V until C/20 (10 second period)");
    assertThat(sentence.period().orElseThrow().value().strip()).isEqualTo("10 second");
    assertThat(sentence.end().stops())
        .extracting(stop -> stop.text().value())
        .containsExactly("C/20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Charge at 4.2 V | 1:11: a voltage alone sets no limit on the current; write "Hold at 4.2 V"
      Discharge at -1 A | 1:14: the value must be positive
      Discharge at 0 A for 1 s | the value must be positive
      Hold at 1 A | 1:9: Hold keeps a voltage
      Hold at 4.2 for 1 s | add the unit
      Rest for -5 s | 1:10: a duration must be positive
      Rest for -1 s 5 s | a duration must be positive
      Rest for 0 s | a duration must be positive
      Rest for 1 ns | at least 1 µs
      Rest for 4000 days | at most ten years
      Rest for 5 | add the unit
      Rest for 5 V | is a voltage
      Rest for 1 s or for 2 s | already has a duration
      Rest 5 s | expected "for" or "until"
      Rest for 5 s please | 1:14: expected "or until" or the end of the step
      Charge at 3 Ω for 1 s | a resistor cannot charge
      Charge at 2 Ah | is a charge; give a current
      Charge at 1 A to 80 % | to stop at a level, write "until"
      Charge 1 A | expected "at"
      Dischrage at 1 A | did you mean "Discharge"?
      Soak at 25 C | did you mean "25 °C"?
      Set chamber to 25 °C for 1 h | expected nothing more
      """)
  void refusesWhatIsUnsafeOrMeaningless(String sentence, String message) {
    refusal(() -> parse(sentence)).contains(message);
  }

  /** The period is left for the sentence's reader to refuse. */
  private static Sentence withPeriodRead(Sentence sentence) {
    sentence.period().ifPresent(Quantity::parse);
    return sentence;
  }

  @Test
  void aSlipNeverLosesAClauseUnnoticed() {
    List<String> sentences =
        List.of(
            "Discharge at C/2 for 10 minutes or until 2.9 V",
            "Charge at 1.5 A to 4.2 V until 50 mA or until 45 °C",
            "Hold at 4.2 V until C/20 (10 second period)",
            "Rest until abs(voltage - model.voltage) < 1 mV or for 1 h");
    SplittableRandom random = new SplittableRandom(3);
    int read = 0;
    for (int i = 0; i < 10_000; i++) {
      String slipped = Slips.in(sentences.get(i % sentences.size()), random);
      Optional<Sentence> sentence =
          Slips.readOrRefused(slipped, () -> withPeriodRead(parse(slipped)));
      if (sentence.isPresent()) {
        read++;
        End end = sentence.get().end();
        assertThat(end.isTimed())
            .as(slipped)
            .isEqualTo(slipped.matches("(?s).*(?<!\\p{L})for(?!\\p{L}).*"));
        assertThat(end.stops())
            .as(slipped)
            .hasSizeGreaterThanOrEqualTo(slipped.split("until", -1).length - 1);
      }
    }
    assertThat(read).isGreaterThan(100);
  }
}
