package dev.cellrig.reports.html;

import dev.cellrig.reports.analysis.Chart;
import dev.cellrig.reports.analysis.Column;
import dev.cellrig.reports.analysis.Table;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis's chart for the page's script, in the units that its axes name. */
record ChartData(String title, String xTitle, String xUnit, String yUnit, List<Line> lines) {

  private static final int MOST_PLOT_POINTS = 3000;

  /** Its points are in the order of x, each as {@code [x, y]}. */
  record Line(String label, boolean predicted, List<List<Float>> points) {}

  private record Point(double x, double y) {}

  /** The chart without its empty lines, or nothing if none has two points. */
  static Optional<ChartData> of(Chart chart, Table table, Allowance allowance) {
    List<Column> columns = table.analysis().columns();
    int x = index(columns, chart.x());
    List<List<Point>> points = chart.lines().stream().map(line -> points(table, x, line)).toList();
    if (points.stream().allMatch(line -> line.size() < 2)) {
      return Optional.empty();
    }
    Display.Scale xScale = scale(columns.get(x), points, Point::x);
    Display.Scale yScale =
        scale(columns.get(index(columns, chart.lines().get(0).y())), points, Point::y);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Chart.Line line = chart.lines().get(i);
      List<List<Float>> scaled =
          thinned(points.get(i), allowance.points()).stream()
              .map(p -> List.of((float) (p.x / xScale.factor()), (float) (p.y / yScale.factor())))
              .toList();
      if (!scaled.isEmpty()) {
        lines.add(new Line(line.label(), line.predicted(), scaled));
      }
    }
    return Optional.of(
        new ChartData(
            chart.title(), columns.get(x).title(), xScale.symbol(), yScale.symbol(), lines));
  }

  /** A plot, with each line thinned to what a page can show. */
  static ChartData of(Plot plot) {
    return new ChartData(
        plot.title(),
        plot.xTitle(),
        plot.xUnit(),
        plot.yUnit(),
        plot.lines().stream()
            .map(
                line -> {
                  List<Point> points =
                      IntStream.range(0, line.points())
                          .mapToObj(
                              i -> new Point(line.x().applyAsDouble(i), line.y().applyAsDouble(i)))
                          .filter(p -> Double.isFinite(p.y))
                          .toList();
                  return new Line(
                      line.label(),
                      line.predicted(),
                      thinned(points, MOST_PLOT_POINTS).stream()
                          .map(p -> List.of((float) p.x, (float) p.y))
                          .toList());
                })
            .toList());
  }

  private static List<Point> points(Table table, int x, Chart.Line line) {
    int y = index(table.analysis().columns(), line.y());
    return table.rows().stream()
        .filter(line.rows())
        .filter(row -> Double.isFinite(row[x]) && Double.isFinite(row[y]))
        .map(row -> new Point(row[x], row[y]))
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }

  /** Keeps the least and the greatest y of each bucket. */
  private static List<Point> thinned(List<Point> points, int most) {
    if (points.size() <= most) {
      return points;
    }
    int width = 2 * points.size() / most + 1;
    List<Point> kept = new ArrayList<>();
    for (int from = 0; from < points.size(); from += width) {
      List<Point> byY =
          new ArrayList<>(points.subList(from, Math.min(points.size(), from + width)));
      byY.sort(Comparator.comparingDouble(Point::y));
      Stream.of(byY.get(0), byY.get(byY.size() - 1))
          .distinct()
          .sorted(Comparator.comparingDouble(Point::x))
          .forEach(kept::add);
    }
    return kept;
  }

  private static Display.Scale scale(
      Column column, List<List<Point>> points, ToDoubleFunction<Point> axis) {
    double[] values = points.stream().flatMap(List::stream).mapToDouble(axis).toArray();
    return ColumnFormat.of(column, values).scale();
  }

  private static int index(List<Column> columns, String name) {
    int index = columns.stream().map(Column::name).toList().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("a chart names the unknown column " + name);
    }
    return index;
  }
}
