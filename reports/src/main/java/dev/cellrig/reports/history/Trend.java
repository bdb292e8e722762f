package dev.cellrig.reports.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * One figure over the nights, against its baseline and its limit.
 *
 * @param values of the nights that have it, oldest first
 * @param baseline NaN without an accepted one
 * @param message why it is not steady, as a clause; otherwise empty
 */
public record Trend(
    Figure figure, List<Double> values, double baseline, State state, String message) {
  private static final int LEAST_NIGHTS = 4;
  // Hundreds of figures are looked at every night, so chance must almost never pass for a drift.
  private static final double SIGNIFICANCE = 1e-4;
  private static final int HORIZON_NIGHTS = 30;

  /** From good to bad. */
  public enum State {
    STEADY,
    DRIFTING,
    REGRESSED
  }

  /**
   * The trends of the last of some nights. Runs that did not come to their end say nothing, and nor
   * do those before the baseline.
   */
  public static List<Trend> of(
      List<History.Night> nights, Optional<History.Night> baseline, Tolerances tolerances) {
    History.Night last = nights.get(nights.size() - 1);
    List<History.Night> whole = nights.stream().filter(History.Night::whole).toList();
    long since = baseline.map(History.Night::night).orElse(Long.MIN_VALUE);
    return !last.whole()
        ? List.of()
        : last.figures().stream()
            .map(
                figure ->
                    of(
                        figure,
                        values(whole.stream(), figure),
                        values(whole.stream().filter(night -> night.night() >= since), figure),
                        baseline.map(night -> night.value(figure.name())).orElse(Double.NaN),
                        tolerances))
            .toList();
  }

  private static List<Double> values(Stream<History.Night> nights, Figure figure) {
    return nights.map(night -> night.value(figure.name())).filter(Double::isFinite).toList();
  }

  private static Trend of(
      Figure figure,
      List<Double> all,
      List<Double> recent,
      double baseline,
      Tolerances tolerances) {
    double change = figure.value() - baseline;
    double allowed = tolerances.allowed(figure, baseline);
    if ((figure.worse() == 0 ? Math.abs(change) : figure.worse() * change) > allowed) {
      return new Trend(
          figure,
          all,
          baseline,
          State.REGRESSED,
          "%s against a baseline of %s, where a change of %s is allowed"
              .formatted(figure.show(figure.value()), figure.show(baseline), figure.show(allowed)));
    }
    String drift =
        recent.size() < LEAST_NIGHTS
            ? ""
            : drift(figure, recent, Double.isNaN(baseline) ? recent.get(0) : baseline, tolerances);
    return new Trend(figure, all, baseline, drift.isEmpty() ? State.STEADY : State.DRIFTING, drift);
  }

  /**
   * A drift is a slope that chance does not explain, and that will soon reach the tolerance or the
   * check's limit.
   */
  private static String drift(
      Figure figure, List<Double> values, double reference, Tolerances tolerances) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, values.size()).forEach(night -> line.addData(night, values.get(night)));
    double slope = line.getSlope();
    if (slope == 0 || slope * figure.worse() < 0 || !(line.getSignificance() < SIGNIFICANCE)) {
      return "";
    }
    double toTolerance =
        (reference + Math.copySign(tolerances.allowed(figure, reference), slope) - figure.value())
            / slope;
    double toLimit = figure.worse() == 0 ? Double.NaN : (figure.limit() - figure.value()) / slope;
    boolean limitFirst = Double.isNaN(toTolerance) || toLimit < toTolerance;
    double nights = limitFirst ? toLimit : toTolerance;
    if (!(nights <= HORIZON_NIGHTS)) {
      return "";
    }
    String bound = limitFirst ? "its limit of " + figure.show(figure.limit()) : "its tolerance";
    return "%s, and %s by %s a run; %s"
        .formatted(
            figure.show(figure.value()),
            slope > 0 ? "rising" : "falling",
            figure.show(Math.abs(slope)),
            nights <= 0
                ? "it is past " + bound
                : "it reaches "
                    + bound
                    + " in about "
                    + (long) Math.ceil(nights)
                    + (nights <= 1 ? " run" : " runs"));
  }
}
