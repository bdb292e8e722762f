package dev.cellrig.scenarios.signals;

import dev.cellrig.scenarios.units.Dimension;
import java.util.Arrays;

/**
 * A value that every sample has. A sample is a {@code double[]} of {@link #COUNT} SI values,
 * indexed by {@link #slot()}, with NaN for what is not known.
 */
public enum Signal {
  TIME("time", Dimension.TIME),
  /** Known only where time is real. Expressions cannot name it. */
  UNIX_TIME("unix_time", Dimension.TIME),
  VOLTAGE("voltage", Dimension.VOLTAGE),
  /** What flowed in the interval that ends at the sample. Positive charges. */
  CURRENT("current", Dimension.CURRENT),
  POWER("power", Dimension.POWER),
  TEMPERATURE("temperature", Dimension.TEMPERATURE),
  AMBIENT("ambient", Dimension.TEMPERATURE),
  /** The starting state of charge plus {@link #CHARGE} over the rated capacity. */
  SOC("soc", Dimension.FRACTION),
  /** Net charge into the device since the start. */
  CHARGE("charge", Dimension.CHARGE),
  /** Net energy into the device since the start. */
  ENERGY("energy", Dimension.ENERGY),
  MODEL_VOLTAGE("model.voltage", Dimension.VOLTAGE),
  MODEL_POWER("model.power", Dimension.POWER),
  MODEL_TEMPERATURE("model.temperature", Dimension.TEMPERATURE),
  MODEL_SOC("model.soc", Dimension.FRACTION),
  MODEL_ENERGY("model.energy", Dimension.ENERGY),
  STEP("step.count", Dimension.NUMBER),
  CYCLE("cycle", Dimension.NUMBER),
  /** One bit for each of the scenario's tags that is in force. Expressions cannot name it. */
  TAGS("tags", Dimension.NUMBER),
  /** Counted from the start of the step or block whose stop reads it, like the next two. */
  STEP_TIME("step.time", Dimension.TIME),
  STEP_CHARGE("step.charge", Dimension.CHARGE),
  STEP_ENERGY("step.energy", Dimension.ENERGY);

  /** The length of a sample. */
  public static final int COUNT = values().length;

  private final String label;
  private final Dimension dimension;

  Signal(String label, Dimension dimension) {
    this.label = label;
    this.dimension = dimension;
  }

  /** A sample in which nothing is known yet. */
  public static double[] emptySample() {
    double[] sample = new double[COUNT];
    Arrays.fill(sample, Double.NaN);
    return sample;
  }

  /** The name in expressions. */
  public String label() {
    return label;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** The index in a sample. It is never stored, so it may change between versions. */
  @SuppressWarnings("EnumOrdinal")
  public int slot() {
    return ordinal();
  }
}
