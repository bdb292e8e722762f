package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class Iso12405Test {
  private static Cell profile(Cell cell) {
    return cell.rest(1800).pulse(-4, 18).pulse(-3, 102).rest(40).pulse(3, 20).rest(40);
  }

  @Test
  void eachEvaluationTimeMatchesTheSuperposedSteps() {
    List<Row> rows = profile(new Cell(0.7)).analyse("iso12405", Cell.RATED);
    assertThat(Row.column(rows, "elapsed"))
        .containsExactly(0.1, 2, 5, 10, 18, 20, 30, 60, 90, 120, 0.1, 2, 10, 20);
    for (Row row : rows.subList(0, 10)) {
      double seconds = row.get("elapsed");
      double amps = seconds <= 18 ? 4 : 3;
      double dropVolts = 4 * Cell.ohms(seconds) - (seconds <= 18 ? 0 : Cell.ohms(seconds - 18));
      double volts = Cell.ocvVolts(0.7) - dropVolts;
      row.has("start", 1800)
          .has("soc", 0.7)
          .has("current", -amps)
          .has("voltage", volts)
          .has("resistance", dropVolts / amps)
          .has("model_resistance", dropVolts / amps + 0.01)
          .has("power", volts * amps)
          .has("complete", 1);
    }
    for (Row row : rows.subList(10, 14)) {
      double seconds = row.get("elapsed");
      double stepVolts = responseVolts(160 + seconds) - responseVolts(160) + 3 * Cell.ohms(seconds);
      row.has("start", 1960).has("resistance", stepVolts / 3).has("complete", 1);
    }
  }

  private static double responseVolts(double seconds) {
    return -4 * Cell.ohms(seconds) + Cell.ohms(seconds - 18) + 3 * Cell.ohms(seconds - 120);
  }

  @Test
  void dischargesBetweenLevelsAreNoPulsesWhateverTheirLength() {
    for (double seconds : new double[] {10, 60, 120, 500}) {
      Cell cell = profile(new Cell(0.9).rest(600).pulse(-2, seconds));
      profile(cell.pulse(-2, seconds));
      assertThat(Row.column(cell.analyse("iso12405", Cell.RATED), "complete"))
          .hasSize(28)
          .containsOnly(1);
    }
  }

  @Test
  void aPulseCutAtEitherLevelIsFlagged() {
    for (double soc : new double[] {0.12, 0.17}) {
      Cell cell = new Cell(soc).rest(600);
      if (soc < 0.15) {
        cell.until(-4, 3, 0.1);
      } else {
        cell.pulse(-4, 18);
      }
      List<Row> rows =
          cell.until(-3, 3, 0.1).rest(40).pulse(3, 20).rest(40).analyse("iso12405", Cell.RATED);
      assertThat(rows).hasSize(14);
      rows.subList(0, 10).forEach(row -> row.has("complete", 0).lacks("resistance", "power"));
      rows.get(13).has("complete", 1);
    }
  }

  @Test
  void aTaperedChargeIsFlagged() {
    Cell cell = new Cell(0.96).rest(600).pulse(-4, 18).pulse(-3, 102).rest(40).taper(3, 20, 0.1);
    List<Row> rows = cell.rest(40).analyse("iso12405", Cell.RATED);
    rows.get(9).has("complete", 1);
    rows.get(13).has("complete", 0).lacks("resistance", "power");
  }

  @Test
  void aTimeThatNoRowIsNearHasNoValue() {
    Cell cell = new Cell(0.7).rest(60).load(-4, 18, 1).load(-3, 102, 1).rest(40);
    List<Row> rows = cell.analyse("iso12405", Cell.RATED);
    rows.get(0).lacks("voltage", "resistance");
    rows.get(1).has("resistance", Cell.ohms(2));
  }

  @Test
  void anEarlyStepLeavesTheEighteenSecondFigureOnTheFirstLevel() {
    Cell cell = new Cell(0.7).rest(60).pulse(-4, 17.9).pulse(-3, 102).rest(40);
    cell.analyse("iso12405", Cell.RATED)
        .get(4)
        .has("current", -4)
        .has("resistance", Cell.ohms(17.9));
  }
}
