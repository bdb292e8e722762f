package dev.cellrig.reports.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Picks out the pulses of {@link Iso12405}'s profile by their shape, and evaluates them. */
final class Iso12405Rows implements PulseFinder.Listener {
  static final double DISCHARGE_SECONDS = 120;
  private static final double STEP_DOWN_SECONDS = 18;
  private static final double REST_SECONDS = 40;
  private static final double CHARGE_SECONDS = 20;
  private static final double[] DISCHARGE_TIMES = {0.1, 2, 5, 10, 18, 20, 30, 60, 90, 120};
  private static final double[] CHARGE_TIMES = {0.1, 2, 10, 20};

  private static final double BEFORE_STEP_SECONDS = STEP_DOWN_SECONDS - Pulse.SETTLING_SECONDS;
  private static final double AFTER_STEP_SECONDS = STEP_DOWN_SECONDS + 2 * Pulse.SETTLING_SECONDS;

  private final Consumer<double[]> rows;

  /** The rows of a broken-off discharge, which count only if the profile's charge follows. */
  private List<double[]> doubtful = List.of();

  private double dischargeEndSeconds = Double.NaN;
  private double knownPeakAmps = Double.NaN;

  Iso12405Rows(Consumer<double[]> rows) {
    this.rows = rows;
  }

  @Override
  public void pulse(Pulse pulse) {
    double restSeconds = pulse.rest().seconds - dischargeEndSeconds;
    List<double[]> held = doubtful;
    doubtful = List.of();
    dischargeEndSeconds = Double.NaN;
    if (pulse.direction() < 0) {
      discharge(pulse);
    } else if (Math.abs(restSeconds - REST_SECONDS) <= REST_SECONDS / 4) {
      held.forEach(rows);
      evaluate(pulse, CHARGE_TIMES, pulse.ranFor(CHARGE_SECONDS) && pulse.isSteady()).forEach(rows);
    }
  }

  private void discharge(Pulse pulse) {
    // One level past the time of the step is a move to another state of charge.
    if (pulse.durationSeconds() > AFTER_STEP_SECONDS && pulse.isSteady()) {
      return;
    }
    dischargeEndSeconds = pulse.rest().seconds + pulse.durationSeconds();
    double ratio =
        pulse.steadyAmps(AFTER_STEP_SECONDS, pulse.durationSeconds())
            / pulse.steadyAmps(Pulse.SETTLING_SECONDS, BEFORE_STEP_SECONDS);
    // Nominally 0.75.
    boolean twoLevels = ratio > 0.6 && ratio < 0.9;
    List<double[]> points =
        evaluate(pulse, DISCHARGE_TIMES, twoLevels && pulse.ranFor(DISCHARGE_SECONDS));
    if (twoLevels) {
      knownPeakAmps = pulse.peakAmps();
    }
    if (Math.abs(pulse.peakAmps() / knownPeakAmps - 1) < 0.05) {
      points.forEach(rows);
    } else {
      doubtful = points;
    }
  }

  private static List<double[]> evaluate(Pulse pulse, double[] times, boolean complete) {
    List<double[]> points = new ArrayList<>();
    for (double seconds : times) {
      int row = rowFor(pulse, seconds);
      double amps = row < 0 ? Double.NaN : pulse.amps(row);
      double volts = row < 0 ? Double.NaN : pulse.volts(row);
      boolean valid = complete && row >= 0;
      points.add(
          new double[] {
            pulse.rest().seconds,
            pulse.rest().soc,
            seconds,
            amps,
            volts,
            valid ? pulse.ohms(row) : Double.NaN,
            valid ? pulse.modelOhms(row) : Double.NaN,
            valid ? Math.abs(volts * amps) : Double.NaN,
            complete ? 1 : 0
          });
    }
    return points;
  }

  /** The row that stands for an evaluation time, or -1 if none is near enough. */
  private static int rowFor(Pulse pulse, double seconds) {
    int row = pulse.rowAt(seconds);
    if (seconds == STEP_DOWN_SECONDS) {
      // This figure belongs to the first level, even where the step comes a row early.
      while (row > 0
          && pulse.seconds(row) > BEFORE_STEP_SECONDS
          && Double.isNaN(pulse.steadyAmps(Pulse.SETTLING_SECONDS, pulse.seconds(row)))) {
        row--;
      }
    }
    if (row < 0 || seconds - pulse.seconds(row) > Pulse.JITTER_SECONDS + 0.05 * seconds) {
      return -1;
    }
    return Math.max(row, pulse.firstResponse());
  }

  @Override
  public void finish() {
    doubtful = List.of();
  }
}
