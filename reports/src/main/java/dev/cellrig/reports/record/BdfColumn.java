package dev.cellrig.reports.record;

import dev.cellrig.scenarios.signals.Signal;
import java.util.List;

/**
 * A column of the data file, in Battery Data Format.
 *
 * @param siPerUnit how many SI units one of the column's is
 * @param decimals the most that are kept, up to 8
 */
public record BdfColumn(String header, Signal signal, double siPerUnit, int decimals) {

  public static final List<BdfColumn> ALL =
      List.of(
          new BdfColumn("Test Time / s", Signal.TIME, 1, 6),
          new BdfColumn("Voltage / V", Signal.VOLTAGE, 1, 6),
          new BdfColumn("Current / A", Signal.CURRENT, 1, 8),
          new BdfColumn("Unix Time / s", Signal.UNIX_TIME, 1, 6),
          new BdfColumn("Step Count / 1", Signal.STEP, 1, 0),
          new BdfColumn("Cycle Count / 1", Signal.CYCLE, 1, 0),
          new BdfColumn("Surface Temperature / degC", Signal.TEMPERATURE, 1, 4),
          new BdfColumn("Ambient Temperature / degC", Signal.AMBIENT, 1, 4),
          new BdfColumn("Net Capacity / Ah", Signal.CHARGE, 3600, 8),
          new BdfColumn("Net Energy / Wh", Signal.ENERGY, 3600, 8),
          new BdfColumn("State of Charge / 1", Signal.SOC, 1, 7),
          new BdfColumn("Model Voltage / V", Signal.MODEL_VOLTAGE, 1, 6),
          new BdfColumn("Model Temperature / degC", Signal.MODEL_TEMPERATURE, 1, 4),
          new BdfColumn("Model State of Charge / 1", Signal.MODEL_SOC, 1, 7),
          new BdfColumn("Model Net Energy / Wh", Signal.MODEL_ENERGY, 3600, 8),
          new BdfColumn("Tags / 1", Signal.TAGS, 1, 0));

  /** Those of a run. Virtual time is not the calendar's. */
  static List<BdfColumn> of(Manifest.Mode mode) {
    return ALL.stream()
        .filter(c -> mode != Manifest.Mode.VIRTUAL || c.signal != Signal.UNIX_TIME)
        .toList();
  }

  /** Fills in the signals that the file leaves out because they follow from the others. */
  public static void derive(double[] sample) {
    derive(sample, 0);
  }

  static void derive(double[] sample, int base) {
    double amps = sample[base + Signal.CURRENT.slot()];
    sample[base + Signal.POWER.slot()] = sample[base + Signal.VOLTAGE.slot()] * amps;
    sample[base + Signal.MODEL_POWER.slot()] = sample[base + Signal.MODEL_VOLTAGE.slot()] * amps;
  }
}
