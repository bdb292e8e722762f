package dev.cellrig.reports.verdict;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.scenarios.ratings.Basis;
import dev.cellrig.scenarios.ratings.Range;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Notes what bears on a verdict without deciding it: where a run first left what a device's file
 * rests on.
 */
final class Cautions {
  private static final int MOST = 12;

  private record Bound(String prefix, Signal signal, int slot, Range range) {}

  private final List<Bound> bounds = new ArrayList<>();
  private final List<String> found = new ArrayList<>();

  Cautions(Manifest manifest) {
    watch("", 0, manifest.device().basis());
    List<Roster.Member> members = manifest.roster().members();
    for (int i = 0; i < members.size(); i++) {
      watch(members.get(i).id() + ".", Roster.base(i), members.get(i).basis());
    }
  }

  private void watch(String prefix, int base, Basis basis) {
    for (Signal signal : Basis.SIGNALS) {
      Optional.ofNullable(basis.supported().get(signal))
          .ifPresent(range -> bounds.add(new Bound(prefix, signal, base + signal.slot(), range)));
    }
  }

  void sample(double[] sample) {
    for (int i = 0; i < bounds.size() && found.size() < MOST; i++) {
      Bound bound = bounds.get(i);
      double value = sample[bound.slot];
      if (value < bound.range.low() || value > bound.range.high()) {
        Dimension dimension = bound.signal.dimension();
        int digits =
            Display.digitsToTell(
                value, value < bound.range.low() ? bound.range.low() : bound.range.high());
        found.add(
            "the run left the model's supported range at %s: %s was %s, and measurements cover %s"
                .formatted(
                    Display.duration(sample[Signal.TIME.slot()]),
                    bound.prefix + bound.signal.label(),
                    Display.of(value, dimension, digits),
                    bound.range.describe(dimension)));
        bounds.remove(i--);
      }
    }
  }

  List<String> all() {
    return List.copyOf(found);
  }
}
