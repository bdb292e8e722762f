package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RestsTest {
  @Test
  void onlyRestsOfTenMinutesGiveARow() {
    Cell cell = new Cell(0.8).rest(590).load(-2, 360, 1).rest(600).load(-2, 360, 1).rest(3600);
    List<Row> rows = cell.analyse("rests", Cell.RATED);
    assertThat(rows).hasSize(2);
    rows.get(0)
        .has("start", 950)
        .has("duration", 600)
        .has("soc", 0.7)
        .has("temperature", 25)
        .has("voltage", Cell.ocvVolts(0.7))
        .has("model_voltage", Cell.ocvVolts(0.7) + 0.001)
        .has("recovery", 2 * (Cell.R0_OHMS + Cell.R1_OHMS))
        .has("drift", 0);
    rows.get(1).has("duration", 3600);
  }

  @Test
  void driftIsTheLateSlopeEvenWhenNoiseExceedsIt() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Cell cell = new Cell(0.8).load(-2, 360, 1);
      for (int second = random.nextInt(20_000, 30_000); second > 0; second--) {
        cell.leak(1e-6 / Cell.SLOPE_VOLTS).rest(1);
      }
      // The slope's standard error over 2000 rows is 0.5 mV * sqrt(12 / 2000^3) = 0.02 µV/s.
      cell.noisy(random, 5e-4, 1e-3).analyse("rests", Cell.RATED).get(0).has("drift", -1e-6, 1e-7);
    }
  }

  @Test
  void tooFewRowsGiveNoDrift() {
    new Cell(0.8).load(0, 1200, 600).analyse("rests", Cell.RATED).get(0).lacks("drift");
  }

  @Test
  void aLoadThatOnlyTheCounterShowsSplitsTheRest() {
    Cell cell = new Cell(0.8).rest(700).load(-2, 360, 1).rest(1000).unlogged(700, 1150);
    List<Row> rows = cell.analyse("rests", Cell.RATED);
    assertThat(Row.column(rows, "duration")).containsExactly(700, 900);
  }
}
