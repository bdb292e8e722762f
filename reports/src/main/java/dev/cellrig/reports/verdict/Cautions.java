package dev.cellrig.reports.verdict;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.ratings.Basis;
import dev.cellrig.scenarios.ratings.Range;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Notes what bears on a verdict without deciding it: where a run first left what its device file
 * rests on.
 */
final class Cautions {
  private final Signal[] signals;
  private final double[] lows;
  private final double[] highs;
  private final Basis basis;
  private final List<String> found = new ArrayList<>();

  Cautions(Basis basis) {
    this.basis = basis;
    signals = Basis.SIGNALS.stream().filter(basis.supported()::containsKey).toArray(Signal[]::new);
    lows = Arrays.stream(signals).mapToDouble(signal -> range(signal).low()).toArray();
    highs = Arrays.stream(signals).mapToDouble(signal -> range(signal).high()).toArray();
  }

  private Range range(Signal signal) {
    return requireNonNull(basis.supported().get(signal));
  }

  void sample(double[] sample) {
    for (int i = 0; i < signals.length; i++) {
      double value = sample[signals[i].slot()];
      if (value < lows[i] || value > highs[i]) {
        Signal signal = signals[i];
        int digits = Display.digitsToTell(value, value < lows[i] ? lows[i] : highs[i]);
        add(
            "the run left the model's supported range at %s: %s was %s, and measurements cover %s"
                .formatted(
                    Display.duration(sample[Signal.TIME.slot()]),
                    signal.label(),
                    Display.of(value, signal.dimension(), digits),
                    range(signal).describe(signal.dimension())));
        lows[i] = Double.NaN;
        highs[i] = Double.NaN;
      }
    }
  }

  void add(String caution) {
    found.add(caution);
  }

  List<String> all() {
    return List.copyOf(found);
  }
}
