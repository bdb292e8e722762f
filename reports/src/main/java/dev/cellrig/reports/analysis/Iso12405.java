package dev.cellrig.reports.analysis;

import dev.cellrig.scenarios.units.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Resistance and power at set times of a pulse modelled on ISO 12405-4's for high-energy packs. */
final class Iso12405 implements Analysis {
  private static final Column ELAPSED = Column.of("elapsed", "Time into pulse", Dimension.TIME);
  private static final Column CURRENT = Column.of("current", "Current", Dimension.CURRENT);
  private static final List<Column> COLUMNS =
      List.of(
          Column.of("start", "Start", Dimension.TIME),
          Column.of("soc", "State of charge", Dimension.FRACTION),
          ELAPSED,
          CURRENT,
          Column.of("voltage", "Voltage", Dimension.VOLTAGE),
          Column.of("resistance", "Resistance", Dimension.RESISTANCE),
          Column.of("model_resistance", "Model's resistance", Dimension.RESISTANCE),
          Column.of("power", "Power", Dimension.POWER),
          Column.flag("complete", "Complete"));
  private static final Outline OUTLINE =
      new Outline(
          "iso12405",
          "Pulse power, modelled on ISO 12405-4",
          "points",
          "a discharge of 18 s that goes on at three quarters of its current",
          "At each evaluation time, resistance is the voltage change from the last rest row over"
              + " the current step, and power is voltage times current. A pulse that was cut short or"
              + " tapered gives neither.",
          COLUMNS,
          charts());

  @Override
  public Outline outline() {
    return OUTLINE;
  }

  private static List<Chart> charts() {
    return List.of(
        resistanceChart("Discharge resistance", -1, 2, 18, 120),
        resistanceChart("Charge resistance", 1, 2, 10, 20),
        new Chart(
            "Power",
            "soc",
            List.of(
                new Chart.Line("Discharge, 18 s", "power", at(-1, 18), false),
                new Chart.Line("Discharge, 120 s", "power", at(-1, 120), false),
                new Chart.Line("Charge, 20 s", "power", at(1, 20), false))));
  }

  private static Chart resistanceChart(String title, int direction, int... times) {
    List<Chart.Line> lines = new ArrayList<>();
    for (int seconds : times) {
      Predicate<double[]> rows = at(direction, seconds);
      lines.add(new Chart.Line(seconds + " s", "resistance", rows, false));
      lines.add(new Chart.Line(seconds + " s, model", "model_resistance", rows, true));
    }
    return new Chart(title, "soc", List.copyOf(lines));
  }

  private static Predicate<double[]> at(int direction, int seconds) {
    int elapsed = COLUMNS.indexOf(ELAPSED);
    int current = COLUMNS.indexOf(CURRENT);
    return row -> row[elapsed] == seconds && row[current] * direction > 0;
  }

  @Override
  public Pass start(Subject subject, Consumer<double[]> rows) {
    return new PulseFinder(subject, Iso12405Rows.DISCHARGE_SECONDS, new Iso12405Rows(rows));
  }
}
