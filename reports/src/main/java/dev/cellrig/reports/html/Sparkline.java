package dev.cellrig.reports.html;

import dev.cellrig.reports.history.Trend;
import dev.cellrig.scenarios.units.Display;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A figure's last nights as a small line, with its baseline. Coordinates are in pixels. */
record Sparkline(String points, String lastX, String lastY, String baselineY) {
  static final int WIDTH = 150;
  static final int HEIGHT = 26;
  private static final int MARGIN = 3;
  // A steady figure must look level, so the scale never magnifies less than this share of it.
  private static final double LEAST_SPAN = 0.05;

  static Sparkline of(Trend trend) {
    List<Double> values = trend.values();
    DoubleSummaryStatistics all =
        Stream.concat(values.stream(), Stream.of(trend.baseline()))
            .filter(Double::isFinite)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    double middle = (all.getMin() + all.getMax()) / 2;
    double span =
        Math.max(
            Double.MIN_NORMAL,
            Math.max(all.getMax() - all.getMin(), LEAST_SPAN * Math.abs(middle)));
    DoubleFunction<String> y =
        value -> Display.number(HEIGHT / 2.0 - (value - middle) / span * (HEIGHT - 2 * MARGIN), 3);
    IntFunction<String> x =
        i ->
            Display.number(
                WIDTH
                    - MARGIN
                    - (values.size() - 1.0 - i)
                        * (WIDTH - 2 * MARGIN)
                        / Math.max(7, values.size() - 1),
                4);
    return new Sparkline(
        IntStream.range(0, values.size())
            .mapToObj(i -> x.apply(i) + "," + y.apply(values.get(i)))
            .collect(Collectors.joining(" ")),
        x.apply(values.size() - 1),
        y.apply(values.get(values.size() - 1)),
        Double.isNaN(trend.baseline()) ? "" : y.apply(trend.baseline()));
  }
}
