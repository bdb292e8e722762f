package dev.cellrig.reports.html;

import dev.cellrig.scenarios.signals.Signal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The samples to plot: all of a short run, and of a long one those at which some signal has its
 * least or greatest value in a bucket, or is missing. Every row is a real sample at its own time.
 *
 * <p>A bucket ends at each multiple of a number of samples, which favours pulses sampled fast, and
 * at each multiple of a time, which keeps the shape of rests sampled slowly. Both only ever double,
 * so old buckets nest in new ones and thinning again loses no extreme.
 */
final class Samples {
  /** At 59 characters a row, these take 1.4 MB of the page. */
  static final int MOST_ROWS = 24_000;

  // Room to spare, so that the pass over the rows is paid once in 48,000 samples or more.
  private static final int ROOM = 3 * MOST_ROWS;
  // A bucket keeps at most 21 rows, so the buckets by time alone never fill MOST_ROWS.
  private static final int MOST_BUCKETS_BY_TIME = 512;

  private final double[] seconds = new double[ROOM];
  private final double[] steps = new double[ROOM];
  private final double[] volts = new double[ROOM];
  private final double[] modelVolts = new double[ROOM];
  private final double[] residualVolts = new double[ROOM];
  private final double[] amps = new double[ROOM];
  private final double[] celsius = new double[ROOM];
  private final double[] modelCelsius = new double[ROOM];
  private final double[] ambientCelsius = new double[ROOM];
  private final double[][] signals = {
    volts, modelVolts, residualVolts, amps, celsius, modelCelsius, ambientCelsius
  };
  private final long[] positions = new long[ROOM];
  private final boolean[] wanted = new boolean[ROOM];

  private int rows;
  private long seen;
  private long gaps;
  private long bucketSamples = 2;
  private double bucketSeconds = 0x1p-10;

  void add(double[] sample) {
    double time = sample[Signal.TIME.slot()];
    if (!Double.isFinite(time)) {
      return;
    }
    if (rows == ROOM) {
      thin();
    }
    int row = rows++;
    positions[row] = seen++;
    seconds[row] = time;
    steps[row] = sample[Signal.STEP.slot()];
    volts[row] = sample[Signal.VOLTAGE.slot()];
    modelVolts[row] = sample[Signal.MODEL_VOLTAGE.slot()];
    residualVolts[row] = volts[row] - modelVolts[row];
    amps[row] = sample[Signal.CURRENT.slot()];
    celsius[row] = sample[Signal.TEMPERATURE.slot()];
    modelCelsius[row] = sample[Signal.MODEL_TEMPERATURE.slot()];
    ambientCelsius[row] = sample[Signal.AMBIENT.slot()];
  }

  /** Adds a row in which nothing is known, half way to that time. */
  void gapBefore(double nextSeconds) {
    if (rows > 0) {
      double[] unknown = Signal.emptySample();
      unknown[Signal.TIME.slot()] = (seconds[rows - 1] + nextSeconds) / 2;
      add(unknown);
      gaps++;
    }
  }

  /** How many samples there were, kept or not. */
  long seen() {
    return seen - gaps;
  }

  /** How many samples are plotted. */
  int kept() {
    if (rows > MOST_ROWS) {
      thin();
    }
    return rows;
  }

  /** The kept rows by column, under the names that the page's script knows. */
  Map<String, double[]> columns() {
    int kept = kept();
    Map<String, double[]> columns = new TreeMap<>();
    columns.put("time", seconds);
    columns.put("step", steps);
    columns.put("voltage", volts);
    columns.put("modelVoltage", modelVolts);
    columns.put("residual", residualVolts);
    columns.put("current", amps);
    columns.put("temperature", celsius);
    columns.put("modelTemperature", modelCelsius);
    columns.put("ambient", ambientCelsius);
    columns.replaceAll((name, column) -> Arrays.copyOf(column, kept));
    return columns;
  }

  private void thin() {
    while (seconds[rows - 1] - seconds[0] > bucketSeconds * MOST_BUCKETS_BY_TIME) {
      bucketSeconds *= 2;
    }
    keepExtremes();
    while (rows > MOST_ROWS) {
      // Only times out of order can leave too many rows once one bucket could hold every sample.
      if (bucketSamples > seen) {
        bucketSeconds *= 2;
      } else {
        bucketSamples *= 2;
      }
      keepExtremes();
    }
  }

  private void keepExtremes() {
    wanted[0] = true;
    wanted[rows - 1] = true;
    int from = 0;
    while (from < rows) {
      int to = endOfBucket(from);
      for (double[] signal : signals) {
        wantExtremes(signal, from, to);
      }
      from = to;
    }
    int kept = 0;
    for (int row = 0; row < rows; row++) {
      if (wanted[row]) {
        wanted[row] = false;
        move(row, kept++);
      }
    }
    rows = kept;
  }

  private int endOfBucket(int from) {
    long endPosition = (positions[from] / bucketSamples + 1) * bucketSamples;
    double sliceSeconds = Math.floor(seconds[from] / bucketSeconds) * bucketSeconds;
    int to = from + 1;
    while (to < rows && positions[to] < endPosition && seconds[to] - sliceSeconds < bucketSeconds) {
      to++;
    }
    return to;
  }

  private void wantExtremes(double[] signal, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    int leastRow = from;
    int greatestRow = from;
    int missingRow = -1;
    for (int row = from; row < to; row++) {
      double value = signal[row];
      if (!Double.isFinite(value)) {
        missingRow = row;
        continue;
      }
      if (value < least) {
        least = value;
        leastRow = row;
      }
      if (value > greatest) {
        greatest = value;
        greatestRow = row;
      }
    }
    wanted[leastRow] = true;
    wanted[greatestRow] = true;
    if (missingRow >= 0 && least <= greatest) {
      wanted[missingRow] = true;
    }
  }

  private void move(int from, int to) {
    positions[to] = positions[from];
    seconds[to] = seconds[from];
    steps[to] = steps[from];
    for (double[] signal : signals) {
      signal[to] = signal[from];
    }
  }
}
