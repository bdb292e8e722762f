package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlowOcvTest {
  private static final double DROP_VOLTS = 0.1 * (Cell.R0_OHMS + Cell.R1_OHMS);

  private static Cell sweeps(Cell cell, double everySeconds) {
    return cell.until(-0.1, 3, everySeconds).rest(7200).until(0.1, 4.2, everySeconds).rest(7200);
  }

  @Test
  void theMeanOfBothSweepsIsTheOpenCircuitVoltage() {
    for (double everySeconds : new double[] {1, 60}) {
      Cell cell = sweeps(new Cell(0.6).taper(2, 9000, 1).rest(3600), everySeconds);
      List<Row> rows = cell.analyse("ocv", Cell.RATED);
      assertThat(rows).hasSize(100);
      for (int percent = 1; percent < 100; percent++) {
        double volts = Cell.ocvVolts(percent / 100.0);
        rows.get(percent - 1)
            .has("soc", percent / 100.0)
            .has("voltage", volts)
            .has("discharge_voltage", volts - DROP_VOLTS)
            .has("charge_voltage", volts + DROP_VOLTS)
            .has("gap", 2 * DROP_VOLTS, 1e-6)
            .has("model_voltage", volts + 0.001);
      }
      rows.get(99).has("soc", 1).lacks("charge_voltage", "voltage", "gap");
    }
  }

  @Test
  void withNothingKnownTheDischargeSpansTheGrid() {
    List<Row> rows = sweeps(new Cell(1), 10).bare().analyse("ocv", Cell.UNKNOWN);
    assertThat(rows).hasSize(101);
    rows.get(50).has("voltage", (4.2 + 3 + DROP_VOLTS) / 2, 2e-4).lacks("model_voltage");
  }

  @Test
  void aBareLogThatStartsHalfFullGivesNothing() {
    assertThat(sweeps(new Cell(0.5), 60).bare().analyse("ocv", Cell.RATED)).isEmpty();
  }

  @Test
  void anAmmeterOffsetDoesNotShiftTheSweepsApart() {
    Cell cell = sweeps(new Cell(1), 10).bare();
    cell.samples.forEach(sample -> sample[Signal.CURRENT.slot()] += 0.005);
    // Aligned by counted charge, the middle would be 29 mV low and the gap negative.
    cell.analyse("ocv", Cell.UNKNOWN)
        .get(50)
        .has("voltage", 3.6, 0.003)
        .has("gap", 2 * DROP_VOLTS, 0.003);
  }

  @Test
  void aChargeThatStopsEarlyIsNotStretched() {
    Cell cell = new Cell(1).until(-0.1, 3, 60).until(0.1, 4, 60).rest(7200);
    cell.analyse("ocv", Cell.RATED).get(49).has("voltage", 3.6);
  }

  @Test
  void fastSweepsGiveNothing() {
    assertThat(new Cell(1).until(-2, 3, 1).until(2, 4.2, 1).analyse("ocv", Cell.RATED)).isEmpty();
  }

  @Test
  void unequalCurrentsGiveNoMean() {
    Cell cell = new Cell(1).until(-0.1, 3, 60).rest(600).until(0.3, 4.2, 60);
    cell.analyse("ocv", Cell.RATED).get(49).has("gap", 4 * DROP_VOLTS, 1e-6).lacks("voltage");
  }
}
