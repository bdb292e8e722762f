package dev.cellrig.reports.conformity;

import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The least and the greatest of a signal in each of some equal stretches of a run, so that a plot
 * loses no peak.
 */
public final class Envelope {
  private static final int STRETCHES = 600;

  private final int slot;
  private final List<Stretch> stretches = new ArrayList<>();
  private double widthSeconds = 1e-3;

  /** A value at an instant. */
  public record Point(double seconds, double value) {}

  private record Stretch(Point least, Point greatest) {
    Stretch and(Stretch other) {
      return new Stretch(
          other.least.value < least.value ? other.least : least,
          other.greatest.value > greatest.value ? other.greatest : greatest);
    }
  }

  Envelope(Signal signal) {
    this.slot = signal.slot();
  }

  void add(double[] sample) {
    if (Double.isNaN(sample[slot])) {
      return;
    }
    Point point = new Point(sample[Signal.TIME.slot()], sample[slot]);
    while (point.seconds > STRETCHES * widthSeconds) {
      widthSeconds *= 1.5;
      List<Stretch> narrow = List.copyOf(stretches);
      stretches.clear();
      narrow.forEach(this::append);
    }
    append(new Stretch(point, point));
  }

  private void append(Stretch next) {
    int last = stretches.size() - 1;
    if (last >= 0
        && (long) (stretches.get(last).least.seconds / widthSeconds)
            == (long) (next.least.seconds / widthSeconds)) {
      stretches.set(last, stretches.get(last).and(next));
    } else {
      stretches.add(next);
    }
  }

  /** In order of time; none if nothing measured it. */
  public List<Point> points() {
    return stretches.stream()
        .flatMap(one -> Stream.of(one.least, one.greatest))
        .distinct()
        .sorted(Comparator.comparingDouble(Point::seconds))
        .toList();
  }
}
