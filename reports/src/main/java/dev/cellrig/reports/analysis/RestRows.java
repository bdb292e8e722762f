package dev.cellrig.reports.analysis;

import java.util.function.Consumer;

/** Follows each rest, and gives {@link Rests} a row for the long ones. */
final class RestRows implements Analysis.Pass {
  // Ten minutes, less what a late step edge can take from them.
  private static final double SHORTEST_SECONDS = 599;

  private final RowWalk walk;
  private final Consumer<double[]> rows;
  private final Drift drift = new Drift();
  private boolean resting;
  private double startSeconds;
  private double startVolts;

  RestRows(Subject subject, Consumer<double[]> rows) {
    this.rows = rows;
    walk = new RowWalk(subject);
  }

  @Override
  public void accept(double[] sample) {
    if (!walk.advance(sample)) {
      return;
    }
    Moment now = walk.now();
    if (now.direction != 0 || walk.crossedGap()) {
      end(walk.before());
    }
    if (now.direction != 0) {
      return;
    }
    if (!resting) {
      Moment start = walk.crossedGap() ? now : walk.before();
      resting = true;
      startSeconds = start.seconds;
      startVolts = start.volts;
      drift.restart(SHORTEST_SECONDS);
    }
    drift.add(now.seconds - startSeconds, now.volts - startVolts);
  }

  @Override
  public void finish() {
    end(walk.now());
  }

  private void end(Moment last) {
    double seconds = last.seconds - startSeconds;
    if (resting && seconds >= SHORTEST_SECONDS) {
      rows.accept(
          new double[] {
            startSeconds,
            seconds,
            last.soc,
            last.volts,
            last.modelVolts,
            last.volts - startVolts,
            drift.voltsPerSecond(seconds),
            last.celsius
          });
    }
    resting = false;
  }
}
