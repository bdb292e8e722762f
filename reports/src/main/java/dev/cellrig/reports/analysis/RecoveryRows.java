package dev.cellrig.reports.analysis;

import java.util.function.Consumer;

/** Follows each steady pulse between two rests, and gives {@link Recovery} a row for the second. */
final class RecoveryRows implements Analysis.Pass {
  private static final double SHORTEST_REST_SECONDS = 5;
  private static final double STEADY_SHARE = 0.05;

  // A meter that lags shows part of the load in the first rows after it.
  private static final int MOST_EDGE_ROWS = 3;

  private static final Relaxation.Fit NO_FIT =
      new Relaxation.Fit(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private enum Phase {
    WAITING,
    PULSE,
    REST
  }

  private final RowWalk walk;
  private final Consumer<double[]> rows;
  private final Relaxation relaxation = new Relaxation();

  /** The last row that carried the pulse's whole current. */
  private final Moment edge = new Moment();

  private Phase phase = Phase.WAITING;
  private int direction;
  private double startSeconds;
  private double coulombs;
  private double meanAmps;
  private int rowsPastEdge;

  RecoveryRows(Subject subject, Consumer<double[]> rows) {
    this.rows = rows;
    walk = new RowWalk(subject);
  }

  @Override
  public void accept(double[] sample) {
    if (!walk.advance(sample)) {
      return;
    }
    Moment now = walk.now();
    Moment before = walk.before();
    if (walk.crossedGap()) {
      end(before);
    } else if (now.direction != 0) {
      if (before.direction == 0) {
        end(before);
        begin(before, now);
      }
      followPulse(before, now);
    } else if (phase == Phase.PULSE) {
      // This first row stays out of the fit: its voltage may lag the current.
      phase = rowsPastEdge <= MOST_EDGE_ROWS ? Phase.REST : Phase.WAITING;
      relaxation.clear();
    } else if (phase == Phase.REST && now.seconds > before.seconds) {
      relaxation.add(now.seconds - edge.seconds, now.seconds - before.seconds, now.volts);
    }
  }

  private void begin(Moment before, Moment now) {
    phase = Phase.PULSE;
    direction = now.direction;
    startSeconds = before.seconds;
    coulombs = 0;
    rowsPastEdge = MOST_EDGE_ROWS + 1;
  }

  private void followPulse(Moment before, Moment now) {
    if (now.direction != direction) {
      phase = Phase.WAITING;
    }
    coulombs += now.amps * (now.seconds - before.seconds);
    double amps = coulombs / (now.seconds - startSeconds);
    if (Math.abs(now.amps - amps) <= STEADY_SHARE * Math.abs(amps)) {
      edge.copy(now);
      meanAmps = amps;
      rowsPastEdge = 0;
    } else {
      rowsPastEdge++;
    }
  }

  @Override
  public void finish() {
    end(walk.now());
  }

  private void end(Moment last) {
    if (phase == Phase.REST && last.seconds - edge.seconds >= SHORTEST_REST_SECONDS) {
      // A voltage that goes on the way that the load pushed it is drifting, not recovering.
      report(
          relaxation.fit().filter(fit -> fit.amplitudeVolts() * meanAmps > 0).orElse(NO_FIT), last);
    }
    phase = Phase.WAITING;
  }

  private void report(Relaxation.Fit fit, Moment last) {
    double tau = fit.tauSeconds();
    double ohms =
        fit.amplitudeVolts() / meanAmps / -Math.expm1((startSeconds - edge.seconds) / tau);
    boolean fitted = !Double.isNaN(tau);
    Chemistry chemistry = Chemistry.of(tau);
    double lead = chemistry == Chemistry.LEAD_ACID ? 1 : 0;
    rows.accept(
        new double[] {
          edge.seconds,
          last.seconds - edge.seconds,
          meanAmps,
          fit.settledVolts(),
          tau,
          (edge.volts - fit.settledVolts() - fit.amplitudeVolts()) / edge.amps,
          ohms,
          tau / ohms,
          fit.errorVolts(),
          fitted ? lead : Double.NaN,
          fitted ? 1 - lead : Double.NaN,
          chemistry.cells(fit.settledVolts())
        });
  }
}
