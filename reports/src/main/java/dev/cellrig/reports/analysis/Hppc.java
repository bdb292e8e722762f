package dev.cellrig.reports.analysis;

import dev.cellrig.scenarios.units.Dimension;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Hybrid pulse power characterisation: resistance and power capability for each pulse. */
final class Hppc implements Analysis {
  private static final Column CURRENT = Column.of("current", "Current", Dimension.CURRENT);
  private static final List<Column> COLUMNS =
      List.of(
          Column.of("start", "Start", Dimension.TIME),
          Column.of("duration", "Duration", Dimension.TIME),
          CURRENT,
          Column.of("peak_current", "Peak current", Dimension.CURRENT),
          Column.of("soc", "SOC", Dimension.FRACTION),
          Column.of("rest_voltage", "Rest voltage", Dimension.VOLTAGE),
          Column.of("end_voltage", "End voltage", Dimension.VOLTAGE),
          Column.of("ocv", "OCV", Dimension.VOLTAGE),
          Column.of("temperature", "Temp.", Dimension.TEMPERATURE),
          Column.of("r0", "Ohmic R", Dimension.RESISTANCE),
          Column.of("r10", "10 s R", Dimension.RESISTANCE),
          Column.of("r_end", "End R", Dimension.RESISTANCE),
          Column.of("model_r10", "Model 10 s R", Dimension.RESISTANCE),
          Column.of("discharge_power", "Discharge power", Dimension.POWER),
          Column.of("regen_power", "Regen. power", Dimension.POWER),
          Column.flag("complete", "Complete"));
  private static final Outline OUTLINE =
      new Outline(
          "hppc",
          "Pulse resistance and power (HPPC)",
          "pulses",
          "a pulse: a load that follows a rest and lasts at most 30 s",
          "Resistance R is the voltage change from the last rest row over the current step, and"
              + " power is what the resistance at the pulse's end allows at the voltage limit. A pulse"
              + " that was cut short or tapered gives neither.",
          COLUMNS,
          charts());

  @Override
  public Outline outline() {
    return OUTLINE;
  }

  private static List<Chart> charts() {
    int current = COLUMNS.indexOf(CURRENT);
    Predicate<double[]> discharge = row -> row[current] < 0;
    Predicate<double[]> charge = row -> row[current] > 0;
    return List.of(
        new Chart(
            "10 s resistance",
            "soc",
            List.of(
                new Chart.Line("Discharge", "r10", discharge, false),
                new Chart.Line("Charge", "r10", charge, false),
                new Chart.Line("Discharge, model", "model_r10", discharge, true),
                new Chart.Line("Charge, model", "model_r10", charge, true))),
        new Chart(
            "Open-circuit voltage",
            "soc",
            List.of(
                new Chart.Line("Before discharge", "ocv", discharge, false),
                new Chart.Line("Before charge", "ocv", charge, false))),
        new Chart(
            "Power capability",
            "soc",
            List.of(
                new Chart.Line("Discharge", "discharge_power", discharge, false),
                new Chart.Line("Regeneration", "regen_power", charge, false))));
  }

  @Override
  public Pass start(Subject subject, Consumer<double[]> rows) {
    return new PulseFinder(subject, HppcRows.LONGEST_SECONDS, new HppcRows(subject, rows));
  }
}
