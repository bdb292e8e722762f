package dev.cellrig.reports.print;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.conformity.Envelope;
import dev.cellrig.reports.conformity.Evidence;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Display;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * One signal of some runs against time. Its SVG holds lines alone: text there would be set in the
 * machine's fonts, so the page places the labels.
 *
 * @param lines the points of one polyline for each run
 */
record TimePlot(String title, List<Tick> across, List<Tick> up, List<String> lines) {
  static final int WIDTH = 600;
  static final int HEIGHT = 92;

  /** Okabe and Ito's, which stay apart for colour-blind readers. */
  static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  /** {@code at} is in pixels from the left or the top. */
  record Tick(int at, String label) {}

  /** Empty if none of the runs measured it. */
  static Optional<TimePlot> of(Signal signal, List<Evidence> runs) {
    List<List<Envelope.Point>> traces =
        runs.stream().map(run -> requireNonNull(run.envelopes().get(signal)).points()).toList();
    DoubleSummaryStatistics values =
        traces.stream()
            .flatMap(List::stream)
            .mapToDouble(Envelope.Point::value)
            .summaryStatistics();
    double seconds =
        traces.stream().flatMap(List::stream).mapToDouble(Envelope.Point::seconds).max().orElse(0);
    if (seconds <= 0) {
      return Optional.empty();
    }
    // So that a steady reading's noise does not fill the plot.
    double pad =
        Math.max(
            0.08 * (values.getMax() - values.getMin()),
            Math.max(1e-6, 0.01 * Math.abs(values.getMax())));
    double low = values.getMin() - pad;
    double high = values.getMax() + pad;
    DoubleUnaryOperator x = time -> WIDTH * time / seconds;
    DoubleUnaryOperator y = value -> HEIGHT * (high - value) / (high - low);
    Display.Scale unit = Display.scale(Math.max(Math.abs(low), Math.abs(high)), signal.dimension());
    Display.Scale time =
        seconds > 7200
            ? new Display.Scale("h", 3600)
            : seconds > 300 ? new Display.Scale("min", 60) : new Display.Scale("s", 1);
    return Optional.of(
        new TimePlot(
            TestReport.capital(signal.label()) + " / " + unit.symbol(),
            ticks(0, seconds, 10, time.factor(), " " + time.symbol(), x),
            ticks(low, high, 6, unit.factor(), "", y),
            traces.stream()
                .map(
                    points ->
                        points.stream()
                            .map(
                                point ->
                                    String.format(
                                        Locale.ROOT,
                                        "%.1f,%.1f",
                                        x.applyAsDouble(point.seconds()),
                                        y.applyAsDouble(point.value())))
                            .collect(Collectors.joining(" ")))
                .toList()));
  }

  private static List<Tick> ticks(
      double low, double high, int most, double factor, String suffix, DoubleUnaryOperator place) {
    double least = (high - low) / factor / most;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(times -> times * decade)
            .filter(size -> size >= least)
            .findFirst()
            .orElse(10 * decade);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / factor / step), (long) Math.floor(high / factor / step))
        .mapToObj(
            n ->
                new Tick(
                    (int) Math.round(place.applyAsDouble(n * step * factor)),
                    Display.number(n * step, 6) + suffix))
        .toList();
  }
}
