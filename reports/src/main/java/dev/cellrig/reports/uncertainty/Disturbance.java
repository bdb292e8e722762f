package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.analysis.Subject;
import dev.cellrig.reports.record.Meter;
import dev.cellrig.reports.uncertainty.Budget.Cause;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import java.util.SplittableRandom;

/**
 * One way in which one meter may have erred throughout a record, carried into what is derived from
 * its readings.
 */
final class Disturbance {
  private static final int VOLTAGE = Signal.VOLTAGE.slot();
  private static final int CURRENT = Signal.CURRENT.slot();
  private static final int POWER = Signal.POWER.slot();
  private static final int CHARGE = Signal.CHARGE.slot();
  private static final int ENERGY = Signal.ENERGY.slot();

  final ErrorSource source;
  final Cause cause;
  private final double size;
  private final SplittableRandom random;
  private double error;
  private double watts;
  private double coulombs;
  private double joules;

  /** {@code draw} chooses the sign of a gain or an offset, or the pattern of a scatter. */
  Disturbance(ErrorSource source, Cause cause, int draw) {
    this.source = source;
    this.cause = cause;
    this.size = draw % 2 == 0 ? source.size() : -source.size();
    this.random = new SplittableRandom(draw);
  }

  /** Moves on to a row that stands for so many seconds. */
  void advance(double[] sample, double seconds) {
    Meter meter = source.meter();
    double reading = sample[source.slot() < 0 ? CURRENT : source.slot()];
    boolean reads =
        meter.when() == Meter.When.ALWAYS
            || (meter.when() == Meter.When.CHARGING)
                == (reading >= Subject.restAmps(source.capacityCoulombs()));
    error =
        !reads
            ? 0
            : cause == Cause.GAIN
                ? size * reading / meter.upTo()
                : cause == Cause.SCATTER && random.nextBoolean() ? -size : size;
    if (meter.quantity() == Signal.CURRENT) {
      coulombs += error * seconds;
    }
    if (isElectric()) {
      watts =
          error * sample[source.base() + (meter.quantity() == Signal.CURRENT ? VOLTAGE : CURRENT)];
      joules += watts * seconds;
    }
  }

  /** Makes {@code copy} the row with a share of the error. A share of zero restores it. */
  void apply(double[] sample, double share, double[] copy) {
    shift(sample, source.slot(), share, error, copy);
    shift(sample, source.socSlot(), share, coulombs / source.capacityCoulombs(), copy);
    if (isElectric()) {
      shift(sample, source.base() + POWER, share, watts, copy);
      shift(sample, source.base() + CHARGE, share, coulombs, copy);
      shift(sample, source.base() + ENERGY, share, joules, copy);
    }
  }

  private boolean isElectric() {
    return source.base() >= 0
        && !source.meter().quantity().dimension().equals(Dimension.TEMPERATURE);
  }

  private static void shift(double[] sample, int slot, double share, double by, double[] copy) {
    if (slot >= 0) {
      copy[slot] = share == 0 ? sample[slot] : sample[slot] + share * by;
    }
  }
}
