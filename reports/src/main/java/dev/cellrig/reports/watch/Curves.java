package dev.cellrig.reports.watch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.html.Stretches;
import dev.cellrig.reports.record.Json;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The whole run so far in a few hundred stretches, each of which keeps its extremes. */
final class Curves {
  private static final int MOST_STRETCHES = 700;
  private static final int RECENT = 500;
  private static final double[] NO_TOTALS = {};

  private record Curve(String key, ToDoubleFunction<double[]> value) {
    static Curve of(String key, int slot) {
      return new Curve(key, sample -> sample[slot]);
    }
  }

  private final List<Curve> curves = new ArrayList<>();
  private final Stretches stretches = new Stretches(MOST_STRETCHES);
  private final float[] levels;
  private final double[][] recent;
  private long seen;

  Curves(Roster roster) {
    curves.add(Curve.of("voltage_v", Signal.VOLTAGE.slot()));
    curves.add(Curve.of("model_voltage_v", Signal.MODEL_VOLTAGE.slot()));
    curves.add(Curve.of("current_a", Signal.CURRENT.slot()));
    if (roster.members().isEmpty()) {
      curves.add(
          new Curve(
              "error_v",
              sample -> sample[Signal.VOLTAGE.slot()] - sample[Signal.MODEL_VOLTAGE.slot()]));
      curves.add(Curve.of("temperature_degc", Signal.TEMPERATURE.slot()));
      curves.add(Curve.of("model_temperature_degc", Signal.MODEL_TEMPERATURE.slot()));
    } else {
      curves.add(Curve.of("string_voltage_v", roster.slot("string.voltage")));
      curves.add(Curve.of("lowest_soc", roster.slot("lowest.soc")));
      curves.add(Curve.of("highest_soc", roster.slot("highest.soc")));
    }
    levels = new float[curves.size()];
    recent = new double[RECENT][1 + curves.size()];
  }

  void add(double[] sample) {
    double[] row = recent[(int) (seen++ % RECENT)];
    row[0] = sample[Signal.TIME.slot()];
    for (int i = 0; i < levels.length; i++) {
      row[1 + i] = curves.get(i).value.applyAsDouble(sample);
      levels[i] = (float) row[1 + i];
    }
    stretches.add(sample[Signal.TIME.slot()], sample[Signal.TIME.slot()], levels, NO_TOTALS);
  }

  /**
   * A stretch gives two points, its extremes, of which the one nearer to the point before comes
   * first.
   */
  void put(ObjectNode json) {
    double[] singles = stretches.singles();
    double[] from = stretches.fromSeconds();
    double[] to = stretches.toSeconds();
    ArrayNode times = json.putArray("time_s");
    for (int row = 0; row < singles.length; row++) {
      if (singles[row] == 0) {
        times.add(from[row]);
      }
      times.add(to[row]);
    }
    for (int i = 0; i < levels.length; i++) {
      double[] lows = stretches.lows(i);
      double[] highs = stretches.highs(i);
      ArrayNode values = json.putArray(curves.get(i).key);
      double before = Double.NaN;
      for (int row = 0; row < singles.length; row++) {
        boolean falls = before > (lows[row] + highs[row]) / 2;
        if (singles[row] == 0) {
          values.add(brief(falls ? highs[row] : lows[row]));
        }
        before = falls ? lows[row] : highs[row];
        values.add(brief(before));
      }
    }
  }

  /** The latest samples, as they are. */
  void putRecent(ObjectNode json) {
    for (int column = 0; column <= levels.length; column++) {
      ArrayNode values = json.putArray(column == 0 ? "time_s" : curves.get(column - 1).key);
      for (long row = Math.max(0, seen - RECENT); row < seen; row++) {
        values.add(brief(recent[(int) (row % RECENT)][column]));
      }
    }
  }

  private static @Nullable Double brief(double value) {
    return Json.known(Math.rint(value * 1e5) / 1e5);
  }
}
