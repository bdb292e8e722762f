package dev.cellrig.reports.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Fits a·exp(−t/τ) + c to a rest by least squares, weighted by time. Rows are summed in bins that
 * each reach 2 % further than the last, so a fixed memory resolves a quick τ in a long rest.
 */
final class Relaxation {
  private static final double FIRST_BIN_SECONDS = 1e-4;
  private static final double BIN_GROWTH = 0.02;
  private static final int BINS = 1400;
  private static final int FEWEST_ROWS = 10;

  // Steps in ln τ of the search for a start, since noise can leave more than one optimum.
  private static final double SCAN_STEP = 0.25;

  // The amplitude must be ten of its standard errors, and ten of a record's last digits.
  private static final double LEAST_F_RATIO = 100;
  private static final double LEAST_VOLTS = 1e-5;

  /** The curve, and the RMS of what it leaves. */
  record Fit(double tauSeconds, double amplitudeVolts, double settledVolts, double errorVolts) {}

  private final double[] weights = new double[BINS];
  private final double[] times = new double[BINS];
  private final double[] rises = new double[BINS];
  private long rows;
  private int firstBin;
  private int lastBin;
  private double firstSeconds;
  private double firstVolts;
  private double lastSeconds;
  private double totalWeight;
  private double totalRise;
  private double totalSquares;

  void clear() {
    for (int bin = firstBin; bin <= lastBin; bin++) {
      weights[bin] = 0;
      times[bin] = 0;
      rises[bin] = 0;
    }
    rows = 0;
    totalWeight = 0;
    totalRise = 0;
    totalSquares = 0;
  }

  /** Takes a row so long after the load, which stands for an interval above zero. */
  void add(double seconds, double intervalSeconds, double volts) {
    lastBin =
        (int) Math.max(0, Math.min(BINS - 1, Math.log(seconds / FIRST_BIN_SECONDS) / BIN_GROWTH));
    lastSeconds = seconds;
    if (rows++ == 0) {
      firstBin = lastBin;
      firstSeconds = seconds;
      firstVolts = volts;
    }
    double rise = volts - firstVolts;
    weights[lastBin] += intervalSeconds;
    times[lastBin] += intervalSeconds * seconds;
    rises[lastBin] += intervalSeconds * rise;
    totalWeight += intervalSeconds;
    totalRise += intervalSeconds * rise;
    totalSquares += intervalSeconds * rise * rise;
  }

  /**
   * Empty if the curve is lost in noise, or τ is not between the first row's time and the last's.
   */
  Optional<Fit> fit() {
    if (rows < FEWEST_ROWS) {
      return Optional.empty();
    }
    // The search reaches past both ends, so that a τ out there is not taken for one at the edge.
    double least = Math.log(firstSeconds) - 1;
    double start =
        IntStream.rangeClosed(0, (int) ((Math.log(lastSeconds) + 1 - least) / SCAN_STEP))
            .mapToObj(step -> at(least + step * SCAN_STEP))
            .min(Comparator.comparingDouble(Fit::errorVolts))
            .map(coarse -> Math.log(coarse.tauSeconds()))
            .orElseThrow();
    Fit fit =
        at(
            new BrentOptimizer(1e-9, 1e-7)
                .optimize(
                    MaxEval.unlimited(),
                    new UnivariateObjectiveFunction(logTau -> Math.pow(at(logTau).errorVolts(), 2)),
                    GoalType.MINIMIZE,
                    new SearchInterval(start - SCAN_STEP, start + SCAN_STEP))
                .getPoint());
    double left = fit.errorVolts() * fit.errorVolts();
    boolean seen =
        (variance() - left) * (rows - 3) > LEAST_F_RATIO * left
            && Math.abs(fit.amplitudeVolts()) > LEAST_VOLTS;
    return seen && fit.tauSeconds() >= firstSeconds && fit.tauSeconds() <= lastSeconds
        ? Optional.of(fit)
        : Optional.empty();
  }

  private double variance() {
    return totalSquares / totalWeight - Math.pow(totalRise / totalWeight, 2);
  }

  /** For one τ, the other two figures are those of a straight line over exp(−t/τ). */
  private Fit at(double logTau) {
    double tau = Math.exp(logTau);
    double mean = 0;
    double square = 0;
    double product = 0;
    for (int bin = firstBin; bin <= lastBin; bin++) {
      if (weights[bin] > 0) {
        double decay = Math.exp(-times[bin] / weights[bin] / tau);
        mean += decay * weights[bin] / totalWeight;
        square += decay * decay * weights[bin] / totalWeight;
        product += decay * rises[bin] / totalWeight;
      }
    }
    double covariance = product - mean * totalRise / totalWeight;
    double spread = square - mean * mean;
    double amplitude = spread > 0 ? covariance / spread : 0;
    return new Fit(
        tau,
        amplitude,
        firstVolts + totalRise / totalWeight - amplitude * mean,
        Math.sqrt(Math.max(0, variance() - amplitude * covariance)));
  }
}
