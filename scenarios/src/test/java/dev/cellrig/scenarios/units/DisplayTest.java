package dev.cellrig.scenarios.units;

import static dev.cellrig.scenarios.Examples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.025134 V | 25.13 mV
      1500 W | 1.5 kW
      -0.03 ohm | -30 mΩ
      0 A | 0 A
      7200 mAh | 7.2 Ah
      12.5 percent | 12.5 %
      25 degC | 25 °C
      123456 | 123456
      """)
  void showsFourDigitsWithASuitablePrefix(String written, String shown) {
    assertThat(Quantity.parse(text(written))).hasToString(shown);
  }

  @Test
  void whatIsShownReadsBackAsTheSameQuantity() {
    List<Dimension> dimensions =
        List.of(
            Dimension.NUMBER,
            Dimension.FRACTION,
            Dimension.VOLTAGE,
            Dimension.CURRENT,
            Dimension.C_RATE,
            Dimension.POWER,
            Dimension.RESISTANCE,
            Dimension.TIME,
            Dimension.FREQUENCY,
            Dimension.CHARGE,
            Dimension.ENERGY,
            Dimension.CAPACITANCE,
            Dimension.TEMPERATURE,
            Dimension.TEMPERATURE_DIFFERENCE,
            Dimension.HEAT_CAPACITY,
            Dimension.THERMAL_CONDUCTANCE);
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 4000; i++) {
      Dimension dimension = dimensions.get(i % dimensions.size());
      double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-12, 13));
      String shown = Display.of(value, dimension, 10);
      assertThat(Quantity.parse(text(shown), dimension))
          .as(shown)
          .isCloseTo(value, within(Math.abs(value) * 1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      10.5 | 10.5 s
      3600 | 1 h
      43503 | 12 h 5 min 3 s
      90000 | 25 h
      180060 | 2 d 2 h 1 min
      """)
  void showsADurationInItsParts(double seconds, String shown) {
    assertThat(Display.duration(seconds)).isEqualTo(shown);
  }

  @Test
  void aValueThatIsNotFiniteIsNotShownAsANumber() {
    assertThat(Display.of(Double.NaN, Dimension.VOLTAGE)).isEqualTo("no value");
  }
}
