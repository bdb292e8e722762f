package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CapacityTest {
  private static final String[] EFFICIENCIES = {"coulombic_efficiency", "energy_efficiency"};

  // At 1C the settled drop is 0.1 V, so the cut-off comes this far above empty.
  private static final double LEFT = 0.1 / Cell.SLOPE_VOLTS;

  private static Cell fill(Cell cell) {
    return cell.taper(2, 9000, 1).rest(600);
  }

  private static Cell drain(Cell cell) {
    return cell.until(-2, 3, 1).rest(600);
  }

  @Test
  void aTopUpGivesNoEfficiencyAndTheNextCycleDoes() {
    List<Row> rows = drain(fill(drain(fill(new Cell(0.5))))).analyse("capacity", Cell.RATED);
    assertThat(rows).hasSize(2);
    double coulombs = (1 - LEFT) * Cell.COULOMBS;
    // The voltage falls evenly from 4.1 to 3 V, but for the branch's first seconds.
    double joules = coulombs * 3.55 + 4 * Cell.R1_OHMS * Cell.TAU_SECONDS;
    rows.get(0).has("cycle", 1).has("start", 9600).has("charge", 3600, 10).lacks(EFFICIENCIES);
    rows.get(1)
        .has("cycle", 2)
        .has("discharge", coulombs, 10)
        .has("discharge_energy", joules, 40)
        .has("mean_voltage", 3.55, 0.002)
        .has("soh", 1 - LEFT, 0.002)
        .has("retention", 1, 0.001)
        .has("coulombic_efficiency", 1, 0.001)
        .has("complete", 1);
  }

  @Test
  void efficienciesFollowTheLosses() {
    Cell cell = drain(new Cell(0.5)).until(2, 4.2, 0.5).leak(0.05).rest(600);
    double span = 1 - 2 * LEFT;
    double coulombic = (span - 0.05) / span;
    drain(cell)
        .bare()
        .analyse("capacity", Cell.RATED)
        .get(1)
        .has("coulombic_efficiency", coulombic, 0.001)
        .has("energy_efficiency", coulombic * (3.94 + 3) / (3.2 + 4.2), 0.001);
  }

  @Test
  void aChargeFromEmptyGivesEfficiencies() {
    Cell cell = fill(new Cell(0)).until(-0.1, 3, 10).rest(600);
    cell.analyse("capacity", Cell.RATED).get(0).has("coulombic_efficiency", 1 - LEFT / 20, 0.001);
  }

  @Test
  void anotherDepthOrRateGivesNoEfficiency() {
    Cell shallow = drain(fill(new Cell(1).load(-2, 1800, 1).rest(600)));
    List<Row> rows = shallow.analyse("capacity", Cell.RATED);
    rows.get(0).has("discharge", 3600).has("complete", 0).lacks("charge", "soh", "retention");
    rows.get(1).has("retention", 1).lacks(EFFICIENCIES);
    drain(fill(new Cell(1).until(-6, 3, 1)))
        .analyse("capacity", Cell.RATED)
        .get(1)
        .lacks(EFFICIENCIES);
  }

  @Test
  void aFirstDischargeFromHalfFullIsNoReference() {
    List<Row> rows = drain(fill(drain(new Cell(0.5)))).analyse("capacity", Cell.RATED);
    rows.get(0).has("complete", 1).lacks("soh", "retention");
    rows.get(1).has("retention", 1);
  }

  @Test
  void theRecordsEndCutsADischargeUnlessItIsAtTheLimit() {
    fill(drain(new Cell(1)))
        .load(-2, 1000, 1)
        .analyse("capacity", Cell.RATED)
        .get(1)
        .has("complete", 0)
        .lacks(EFFICIENCIES)
        .lacks("soh", "retention");
    new Cell(1).until(-2, 3, 1).analyse("capacity", Cell.RATED).get(0).has("complete", 1);
  }

  @Test
  void anEarlyPeakAtTheMinimumVoltageDoesNotCompleteADischarge() {
    Cell cell = new Cell(1).load(-2, 600, 1).until(-30, 3, 0.1).load(-2, 900, 1).rest(60);
    cell.analyse("capacity", Cell.RATED).get(0).has("complete", 0);
  }

  @Test
  void aCollapsedCapacityStillGivesItsRow() {
    Cell dying = fill(drain(new Cell(1))).leak(0.9);
    drain(dying)
        .analyse("capacity", Cell.RATED)
        .get(1)
        .has("retention", (0.1 - LEFT) / (1 - LEFT), 0.01);
  }

  @Test
  void aGapCountsItsChargeButLeavesTheEnergyUnknown() {
    Cell cell = drain(new Cell(1).load(-2, 600, 1).rest(600).load(-2, 600, 1).rest(600));
    cell.unlogged(1100, 1900)
        .analyse("capacity", Cell.RATED)
        .get(0)
        .has("soh", 1 - LEFT, 0.002)
        .lacks("discharge_energy", "mean_voltage");
  }

  @Test
  void theEnergyCounterIsUsedWhereThereIsOne() {
    Cell cell = new Cell(1).load(-2, 1800, 1).rest(60);
    cell.samples.forEach(sample -> sample[Signal.ENERGY.slot()] = 5 * sample[Signal.CHARGE.slot()]);
    cell.analyse("capacity", Cell.RATED).get(0).has("mean_voltage", 5);
  }

  @Test
  void restsAndRegenerationNeverSplitADischarge() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Cell cell = new Cell(0.9);
      while (cell.soc() > 0.3) {
        cell.load(-random.nextDouble(2, 4), random.nextDouble(30, 90), 1);
        cell.rest(random.nextDouble(1, 100))
            .load(random.nextDouble(0.5, 2), random.nextDouble(1, 20), 1);
      }
      cell.load(-2, 60, 1).rest(60).noisy(random, 1e-3, 2e-3).bare();
      for (Subject subject : List.of(Cell.RATED, Cell.UNKNOWN)) {
        List<Row> rows = cell.analyse("capacity", subject);
        assertThat(rows).as("seed " + seed).hasSize(1);
        rows.get(0).has("discharge", (0.9 - cell.soc()) * Cell.COULOMBS, 1).has("start", 0);
      }
    }
  }
}
