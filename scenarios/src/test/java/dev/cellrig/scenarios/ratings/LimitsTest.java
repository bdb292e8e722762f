package dev.cellrig.scenarios.ratings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private final Limits limits = Examples.CELL.limits();

  @Test
  void aReadingOnALimitIsInside() {
    assertThat(limits.breach(2.8, -10, -20)).isNull();
    assertThat(limits.breach(4.25, 4, 60)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2.79999 | 0 | 25 | voltage 2.79999 V is below the limit of 2.8 V
      4.3 | 0 | 25 | voltage 4.3 V is above the limit of 4.25 V
      3.7 | 5 | 25 | current 5 A is above the limit of 4 A
      3.7 | -11 | 25 | current -11 A is below the limit of -10 A
      3.7 | 0 | 61 | temperature 61 °C is above the limit of 60 °C
      3.7 | 0 | -21 | temperature -21 °C is below the limit of -20 °C
      """)
  void aBreachShowsEnoughDigitsToBeSeen(double volts, double amps, double celsius, String told) {
    assertThat(limits.breach(volts, amps, celsius).describe()).isEqualTo(told);
  }
}
