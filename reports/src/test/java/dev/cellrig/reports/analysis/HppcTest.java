package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HppcTest {
  private static final String[] FIGURES = {
    "r0", "r10", "r_end", "model_r10", "discharge_power", "regen_power"
  };

  private static Cell procedure(double pulseSeconds) {
    Cell cell = new Cell(0.9).taper(2, 4000, 1).rest(3600);
    for (int set = 1; set <= 10; set++) {
      cell.pulse(-2, pulseSeconds).rest(40).taper(1.5, 10, 0.1);
      if (set < 10) {
        cell.load(-2, (cell.soc() - (1 - set / 10.0)) * 3600, 1);
      } else {
        cell.until(-2, 3, 1);
      }
      cell.rest(3600);
    }
    return cell;
  }

  @Test
  void tenSetsGiveTheClosedFormResistanceAndPower() {
    for (double seconds : new double[] {10, 30}) {
      List<Row> rows = procedure(seconds).analyse("hppc", Cell.RATED);
      assertThat(rows).hasSize(20);
      for (int set = 0; set < 10; set++) {
        double soc = 1 - set / 10.0;
        rows.get(2 * set)
            .has("complete", 1)
            .has("duration", seconds)
            .has("current", -2)
            .has("soc", soc)
            .has("temperature", 25)
            .has("ocv", Cell.ocvVolts(soc))
            .has("r0", Cell.ohms(0.1))
            .has("r10", Cell.ohms(10))
            .has("r_end", Cell.ohms(seconds))
            .has("model_r10", Cell.ohms(10) + 0.01)
            .has("discharge_power", 3 * (Cell.ocvVolts(soc) - 3) / Cell.ohms(seconds), 1e-4)
            .lacks("regen_power");
      }
      rows.get(1).has("complete", 0).lacks(FIGURES);
    }
  }

  @Test
  void regenerationUsesTheOpenCircuitVoltageAfterTheDischargePulse() {
    List<Row> rows = procedure(10).analyse("hppc", Cell.RATED);
    // What is left of the discharge pulse's polarisation goes on decaying during the charge.
    double leftVolts = 2 * Cell.R1_OHMS * -Math.expm1(-0.5) * Math.exp(-2);
    double ohms = Cell.ohms(10) + leftVolts * -Math.expm1(-0.5) / 1.5;
    for (int set = 1; set < 10; set++) {
      double ocvVolts = Cell.ocvVolts(1 - set / 10.0 - 20 / Cell.COULOMBS);
      rows.get(2 * set + 1)
          .has("ocv", ocvVolts)
          .has("rest_voltage", ocvVolts - leftVolts)
          .has("r10", ohms)
          .has("regen_power", 4.2 * (4.2 - ocvVolts) / ohms)
          .lacks("discharge_power");
    }
  }

  @Test
  void regenerationWithNoLaterRestHasAResistanceButNoPower() {
    Cell cell = new Cell(0.5).rest(600).pulse(-2, 10).rest(40).pulse(1.5, 10).rest(40);
    cell.analyse("hppc", Cell.RATED)
        .get(1)
        .has("r10", Cell.ohms(10), 1e-3)
        .lacks("ocv", "regen_power");
  }

  @Test
  void threePulsesWithShortRestsGiveThreeRows() {
    Cell cell = new Cell(0.8).pulse(0, 1);
    for (int i = 0; i < 3; i++) {
      cell.pulse(-4, 10).pulse(0, 5);
    }
    List<Row> rows = cell.analyse("hppc", Cell.RATED);
    assertThat(Row.column(rows, "complete")).containsExactly(1, 1, 1);
    rows.get(2).has("start", 31);
  }

  @Test
  void aDischargeThatTheCutOffEndsAfterTenSecondsIsNoMeasurement() {
    double soc = 2 * Cell.ohms(9.95) / Cell.SLOPE_VOLTS;
    Cell cell = new Cell(soc).rest(600).until(-2, 3, 0.1).rest(600);
    cell.analyse("hppc", Cell.RATED).get(0).has("duration", 10).has("complete", 0).lacks(FIGURES);
  }

  @Test
  void cutAndTaperedPulsesAreFlaggedWithoutKnowingTheLimits() {
    Cell cell = new Cell(0.96).rest(600).taper(1.5, 10, 0.1).rest(600);
    cell.pulse(-2, 12.3).rest(600).pulse(-2, 30).rest(600).pulse(-2, 10).rest(600);
    assertThat(Row.column(cell.analyse("hppc", Cell.UNKNOWN), "complete"))
        .containsExactly(0, 0, 1, 0);
  }

  @Test
  void aPulseThatTheRecordEndsInsideIsFlagged() {
    new Cell(0.5)
        .rest(60)
        .pulse(-2, 10)
        .analyse("hppc", Cell.RATED)
        .get(0)
        .has("complete", 0)
        .lacks(FIGURES);
  }

  @Test
  void aPulseWhoseStartWasNotLoggedIsFlagged() {
    Cell cell = new Cell(0.5).rest(60).pulse(-2, 10).rest(60).unlogged(50, 60);
    cell.analyse("hppc", Cell.RATED).get(0).has("complete", 0).lacks(FIGURES);
  }

  @Test
  void aStuckVoltmeterGivesNoResistance() {
    Cell cell = new Cell(0.5).rest(60).pulse(-2, 10).rest(60);
    cell.samples.forEach(sample -> sample[Signal.VOLTAGE.slot()] = 3.6);
    cell.analyse("hppc", Cell.RATED).get(0).has("complete", 0).lacks(FIGURES);
  }

  @Test
  void eitherSignalMayLagByARow() {
    for (Signal signal : List.of(Signal.VOLTAGE, Signal.CURRENT)) {
      Cell cell = new Cell(0.5).rest(60).pulse(-2, 10).pulse(0, 5).lagging(signal);
      cell.analyse("hppc", Cell.RATED)
          .get(0)
          .has("r0", Cell.ohms(0.1), 2e-4)
          .has("r10", Cell.ohms(10), 2e-4);
    }
  }

  @Test
  void aVoltageThatMovesFirstAfterASparseRestKeepsItsOhmicPart() {
    Cell cell = new Cell(0.5).rest(60).pulse(-2, 10).pulse(0, 5).lagging(Signal.CURRENT);
    cell.unlogged(50, 60).analyse("hppc", Cell.RATED).get(0).has("r10", Cell.ohms(10));
  }

  @Test
  void aRowOnTheFallingEdgeIsNoTaper() {
    Cell cell = new Cell(0.5).rest(60).pulse(-2, 10).pulse(-0.5, 0.1).rest(60);
    cell.analyse("hppc", Cell.RATED).get(0).has("r_end", Cell.ohms(10));
  }

  @Test
  void aFastLogIsThinnedWithoutLosingItsEnds() {
    Cell cell = new Cell(0.5).rest(60).load(-2, 30, 0.0005).rest(60);
    cell.analyse("hppc", Cell.RATED)
        .get(0)
        .has("r0", Cell.ohms(0.0005))
        .has("r_end", Cell.ohms(30));
  }

  @Test
  void noiseUnevenRowsAndRepeatedTimesKeepTheResistanceWithinTwoPercent() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double amps = (random.nextBoolean() ? 1 : -1) * random.nextDouble(2, 6);
      Cell cell = new Cell(random.nextDouble(0.3, 0.7)).rest(random.nextDouble(1, 900));
      for (int second = 0; second < 10; second++) {
        cell.load(amps, 1, random.nextDouble(0.02, 0.5)).load(amps, 0, 1);
      }
      List<Row> rows = cell.rest(60).noisy(random, 2e-4, 3e-3).bare().analyse("hppc", Cell.UNKNOWN);
      assertThat(rows).as("seed " + seed).hasSize(1);
      rows.get(0)
          .has("r10", Cell.ohms(10), 0.02 * Cell.ohms(10))
          .lacks("soc", "model_r10", "discharge_power", "regen_power");
    }
  }
}
