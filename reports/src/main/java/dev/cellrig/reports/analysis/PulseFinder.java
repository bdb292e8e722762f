package dev.cellrig.reports.analysis;

/** Finds the loads that begin at rest, keep one sign and end within a given time. */
final class PulseFinder implements Analysis.Pass {

  /** Takes what is found, in the order of the record. Its arguments are reused. */
  interface Listener {

    /** Takes a pulse, whether or not it ran its course. */
    void pulse(Pulse pulse);

    /** Takes the last row of a rest, before any pulse that begins there. */
    default void rested(Moment end, double restSeconds) {}

    void finish();
  }

  // A current that only passes through zero leaves no rest voltage to measure from.
  private static final double SHORTEST_REST_SECONDS = 0.5;

  private final RowWalk walk;
  private final Pulse pulse;
  private final Listener listener;
  private final double longestSeconds;
  private final double noiseAmps;
  private boolean inPulse;
  private boolean everLoaded;
  private double restStartSeconds;
  private double restStepVolts;

  PulseFinder(Subject subject, double longestPlannedSeconds, Listener listener) {
    this.listener = listener;
    longestSeconds = longestPlannedSeconds + Pulse.LONG_BY_SECONDS;
    walk = new RowWalk(subject);
    pulse = new Pulse(subject, longestSeconds);
    noiseAmps = 2 * subject.restAmps();
  }

  @Override
  public void accept(double[] sample) {
    if (!walk.advance(sample)) {
      return;
    }
    Moment now = walk.now();
    Moment before = walk.before();
    if (inPulse && now.direction != pulse.direction()) {
      pulse.end(restStepVolts);
      report();
    }
    if (now.direction == 0) {
      rest(before, now);
      return;
    }
    if (before.direction == 0) {
      leaveRest(before, now);
    }
    everLoaded = true;
    inPulse &= now.seconds - pulse.rest().seconds <= longestSeconds;
    if (inPulse) {
      pulse.add(now);
    }
  }

  private void rest(Moment before, Moment now) {
    if (walk.crossedGap()) {
      restStartSeconds = now.seconds;
    } else if (before.direction != 0 || walk.atFirstRow()) {
      restStartSeconds = before.seconds;
    }
    restStepVolts = !walk.crossedGap() && before.direction == 0 ? now.volts - before.volts : 0;
  }

  private void leaveRest(Moment lastRest, Moment now) {
    double restSeconds = lastRest.seconds - restStartSeconds;
    inPulse = restSeconds >= SHORTEST_REST_SECONDS || !everLoaded;
    pulse.begin(lastRest, now.direction);
    listener.rested(pulse.rest(), restSeconds);
  }

  private void report() {
    inPulse = false;
    if (pulse.peakAmps() >= noiseAmps) {
      listener.pulse(pulse);
    }
  }

  @Override
  public void finish() {
    Moment last = walk.now();
    if (inPulse) {
      report();
    } else if (everLoaded && last.direction == 0) {
      listener.rested(last, last.seconds - restStartSeconds);
    }
    listener.finish();
  }
}
