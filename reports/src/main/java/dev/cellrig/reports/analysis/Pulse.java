package dev.cellrig.reports.analysis;

/**
 * The rows of one short load that began at rest. Times count from the last rest row. {@link
 * PulseFinder} fills the same instance again for each pulse.
 */
final class Pulse {
  /** How far past a time a row may lie and still stand for it, as clocks jitter. */
  static final double JITTER_SECONDS = 0.05;

  /** Cyclers take some tenths of a second to bring the current to its setpoint. */
  static final double SETTLING_SECONDS = 0.5;

  // A log's step edges can be a row or two out at 10 Hz.
  private static final double SHORT_BY_SECONDS = 0.25;
  static final double LONG_BY_SECONDS = 0.5;

  // Rows closer than this are thinned, which bounds the memory at any sampling rate.
  private static final double FINEST_SECONDS = 0.01;

  private final Moment rest = new Moment();
  private final VoltageWindow window;
  private final double restAmps;
  private final double[] seconds;
  private final double[] volts;
  private final double[] amps;
  private final double[] modelVolts;
  private int rows;
  private int direction;
  private boolean ended;

  Pulse(Subject subject, double longestSeconds) {
    window = VoltageWindow.of(subject);
    restAmps = subject.restAmps();
    int capacity = 2 * (int) (longestSeconds / FINEST_SECONDS) + 8;
    seconds = new double[capacity];
    volts = new double[capacity];
    amps = new double[capacity];
    modelVolts = new double[capacity];
  }

  void begin(Moment lastRest, int direction) {
    rest.copy(lastRest);
    this.direction = direction;
    rows = 0;
    ended = false;
  }

  void add(Moment row) {
    double elapsedSeconds = row.seconds - rest.seconds;
    if (rows < 2 || elapsedSeconds - seconds[rows - 2] >= FINEST_SECONDS) {
      rows++;
    }
    seconds[last()] = elapsedSeconds;
    volts[last()] = row.volts;
    amps[last()] = row.amps;
    modelVolts[last()] = row.modelVolts;
  }

  /**
   * Notes that the record goes on past the pulse, and mends edges at which the voltage moved before
   * the current. Either would leave the ohmic part out of the resistance.
   *
   * @param restStepVolts the change between the last two rest rows
   */
  void end(double restStepVolts) {
    ended = true;
    if (rows <= 2) {
      return;
    }
    if (restStepVolts * direction > Math.abs(volts[1] - rest.volts)) {
      rest.volts -= restStepVolts;
    }
    int last = last();
    double keptShare = (volts[last] - rest.volts) / (volts[last - 1] - rest.volts);
    // In a taper the current falls too, but the voltage stays at its limit.
    if (keptShare < (amps[last] / amps[last - 1] < 0.95 ? 0.97 : 0.9)) {
      rows--;
    }
  }

  /** The last row of the rest before the pulse. */
  Moment rest() {
    return rest;
  }

  /** 1 for a charge and -1 for a discharge. */
  int direction() {
    return direction;
  }

  int last() {
    return rows - 1;
  }

  double durationSeconds() {
    return seconds[last()];
  }

  double seconds(int row) {
    return seconds[row];
  }

  double volts(int row) {
    return volts[row];
  }

  double amps(int row) {
    return amps[row];
  }

  /** The last row up to a time, or -1 if there is none. */
  int rowAt(double elapsedSeconds) {
    int row = last();
    while (row >= 0 && seconds[row] > elapsedSeconds + JITTER_SECONDS) {
      row--;
    }
    return row;
  }

  /** The first row whose voltage shows the load: the second where voltage lags by a row. */
  int firstResponse() {
    // A step response is concave, so its first row has made at least half the move of its second.
    return rows > 1 && (volts[0] - rest.volts) / (volts[1] - rest.volts) < 1.0 / 3 ? 1 : 0;
  }

  /** The voltage step over the current step; NaN unless positive, as from a stuck meter. */
  double ohms(int row) {
    return ohms(volts[row] - rest.volts, row);
  }

  private double ohms(double stepVolts, int row) {
    double ohms = stepVolts / (amps[row] - rest.amps);
    return ohms > 0 ? ohms : Double.NaN;
  }

  double modelOhms(int row) {
    return ohms(modelVolts[row] - rest.modelVolts, row);
  }

  /** The largest magnitude of the current. */
  double peakAmps() {
    double peakAmps = 0;
    for (int row = 0; row < rows; row++) {
      peakAmps = Math.max(peakAmps, Math.abs(amps[row]));
    }
    return peakAmps;
  }

  /** The current between two times if it is constant there, or else NaN. */
  double steadyAmps(double fromSeconds, double toSeconds) {
    double lowAmps = Double.POSITIVE_INFINITY;
    double highAmps = Double.NEGATIVE_INFINITY;
    for (int row = rowAt(toSeconds); row >= 0 && seconds[row] >= fromSeconds; row--) {
      lowAmps = Math.min(lowAmps, amps[row]);
      highAmps = Math.max(highAmps, amps[row]);
    }
    double levelAmps = (lowAmps + highAmps) / 2;
    // The rest threshold stands for the meter's noise, but may not excuse a small current's taper.
    double size = Math.abs(levelAmps);
    double spreadAmps = Math.min(0.02 * size + restAmps, 0.08 * size);
    return highAmps - lowAmps <= spreadAmps ? levelAmps : Double.NaN;
  }

  /** Whether the current is constant from when it has settled to the end. */
  boolean isSteady() {
    return !Double.isNaN(steadyAmps(SETTLING_SECONDS, durationSeconds()));
  }

  /** Whether the record shows it start, last this long and end, clear of the voltage limit. */
  boolean ranFor(double plannedSeconds) {
    return ended
        && durationSeconds() >= plannedSeconds - SHORT_BY_SECONDS
        && durationSeconds() <= plannedSeconds + LONG_BY_SECONDS
        && showsItsStart()
        && !window.reached(direction, volts[last()])
        && ohms(last()) > 0;
  }

  // After a hole in the log the load may have begun at any time, so no row's age is known.
  private boolean showsItsStart() {
    return rows > 2
        && seconds[0] <= Math.max(SETTLING_SECONDS, 2 * (durationSeconds() - seconds[0]) / last());
  }
}
