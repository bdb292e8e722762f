package dev.cellrig.reports.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns pulses into {@link Hppc}'s rows. A regeneration pulse's open-circuit voltage lies between
 * two rests, so its row and those behind it wait for the second.
 */
final class HppcRows implements PulseFinder.Listener {
  static final double LONGEST_SECONDS = 30;

  // A log does not say how long a pulse was meant to be, and its cut-off need not be the device's.
  // So a pulse has run to its end if it has about a length that test procedures use, or, where the
  // device's voltage limits are known, if it was timed to a whole second past ten.
  private static final double[] PLANNED_SECONDS = {5, 10, 15, 18, 20, LONGEST_SECONDS};

  private static final double TIMED_WITHIN_SECONDS = 0.02;
  private static final double RELAXED_SECONDS = 300;
  private static final int MOST_WAITING = 256;

  private static final class Waiting {
    final HppcPulse pulse;
    double ocvVolts;

    /** The rest to interpolate from, until {@link #ocvVolts} is found. */
    @Nullable Moment upper;

    Waiting(HppcPulse pulse, @Nullable Moment upper) {
      this.pulse = pulse;
      this.upper = upper;
      ocvVolts = upper == null ? pulse.rest().volts : Double.NaN;
    }
  }

  private final Subject subject;
  private final Consumer<double[]> rows;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private @Nullable HppcPulse previous;
  private double dischargeSeconds;
  private double chargeSeconds;

  HppcRows(Subject subject, Consumer<double[]> rows) {
    this.subject = subject;
    this.rows = rows;
  }

  @Override
  public void pulse(Pulse pulse) {
    HppcPulse measured = HppcPulse.of(pulse, pulse.isSteady() && ranItsTime(pulse));
    Moment upper = null;
    if (previous != null
        && previous.amps() < 0
        && measured.amps() > 0
        && measured.rest().seconds - previous.endSeconds() < RELAXED_SECONDS) {
      upper = previous.rest();
    }
    waiting.add(new Waiting(measured, upper));
    previous = measured;
    release(MOST_WAITING);
  }

  // One that is shorter than the pulses before it was cut, even if at a round time.
  private boolean ranItsTime(Pulse pulse) {
    boolean charge = pulse.direction() > 0;
    double seconds = Math.rint(pulse.durationSeconds());
    boolean planned =
        Arrays.binarySearch(PLANNED_SECONDS, seconds) >= 0
            || (seconds > 10
                && !Double.isNaN(charge ? subject.maxVolts() : subject.minVolts())
                && Math.abs(pulse.durationSeconds() - seconds) <= TIMED_WITHIN_SECONDS);
    if (!planned
        || seconds < (charge ? chargeSeconds : dischargeSeconds)
        || !pulse.ranFor(seconds)) {
      return false;
    }
    if (charge) {
      chargeSeconds = seconds;
    } else {
      dischargeSeconds = seconds;
    }
    return true;
  }

  @Override
  public void rested(Moment lower, double restSeconds) {
    if (restSeconds < RELAXED_SECONDS) {
      return;
    }
    for (Waiting row : waiting) {
      Moment upper = row.upper;
      double coulombs = row.pulse.rest().coulombs;
      if (upper != null && lower.coulombs <= coulombs && lower.coulombs < upper.coulombs) {
        double share = (upper.coulombs - coulombs) / (upper.coulombs - lower.coulombs);
        row.ocvVolts = upper.volts + share * (lower.volts - upper.volts);
        row.upper = null;
      }
    }
    release(MOST_WAITING);
  }

  @Override
  public void finish() {
    release(0);
  }

  private void release(int mostKept) {
    while (!waiting.isEmpty() && (waiting.size() > mostKept || waiting.getFirst().upper == null)) {
      Waiting first = waiting.removeFirst();
      rows.accept(first.pulse.row(first.ocvVolts, subject));
    }
  }
}
