package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.signals.Signal;
import java.util.Arrays;
import java.util.stream.Stream;

/** Adds up {@link Totals} as the samples stream by. */
final class RunningTotals {
  private static final int[] SLOTS =
      Stream.of(Signal.VOLTAGE, Signal.CURRENT, Signal.POWER, Signal.TEMPERATURE, Signal.SOC)
          .mapToInt(Signal::slot)
          .toArray();

  private final double[] min = new double[SLOTS.length];
  private final double[] max = new double[SLOTS.length];
  private final Counter coulombs = new Counter();
  private final Counter joules = new Counter();
  private final int base;
  private long samples;
  private double seconds;

  /** Splits a net counter into what went in and what came out. */
  private static final class Counter {
    private double last = Double.NaN;
    private double in;
    private double out;

    void add(double net) {
      if (net > last) {
        in += net - last;
      } else if (net < last) {
        out += last - net;
      }
      last = net;
    }
  }

  /** {@code base} is where the device's block begins in a sample. */
  RunningTotals(int base) {
    this.base = base;
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
  }

  void add(double[] sample) {
    samples++;
    seconds = sample[Signal.TIME.slot()];
    coulombs.add(sample[base + Signal.CHARGE.slot()]);
    joules.add(sample[base + Signal.ENERGY.slot()]);
    for (int i = 0; i < SLOTS.length; i++) {
      double value = sample[base + SLOTS[i]];
      if (value < min[i]) {
        min[i] = value;
      }
      if (value > max[i]) {
        max[i] = value;
      }
    }
  }

  Totals totals() {
    return new Totals(
        samples,
        seconds,
        coulombs.in,
        coulombs.out,
        joules.in,
        joules.out,
        span(0),
        span(1),
        span(2),
        span(3),
        span(4));
  }

  private Totals.Span span(int i) {
    return min[i] <= max[i]
        ? new Totals.Span(min[i], max[i])
        : new Totals.Span(Double.NaN, Double.NaN);
  }
}
