package dev.cellrig.reports.html;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.history.Figure;
import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two runs, one over the other. */
public record ComparePage(Side a, Side b, List<Plot> plots) {

  /** One of the runs. */
  public record Side(String name, Manifest manifest, RunCard card) {}

  /** A figure or a setting of both, in words. */
  public record Row(String name, String a, String b, String change) {}

  private record Shown(String column, String title, String unit, double factor) {}

  private static final List<Shown> SHOWN =
      List.of(
          new Shown("voltage", "Voltage", "V", 1),
          new Shown("residual", "Measured less model", "mV", 1000),
          new Shown("current", "Current", "A", 1),
          new Shown("temperature", "Temperature", "°C", 1));

  /** Reads both runs' folders. */
  public static ComparePage of(Path first, Path second) throws IOException {
    List<Side> sides = new ArrayList<>();
    List<Map<String, double[]>> columns = new ArrayList<>();
    for (Path path : List.of(first, second)) {
      RunFolder folder = new RunFolder(path);
      sides.add(new Side(path.toString(), folder.manifest(), RunCard.read(path)));
      Samples samples = new Samples();
      folder.read(folder.manifest(), RecordSink.ofSamples(samples::add));
      columns.add(samples.columns());
    }
    double longest =
        columns.stream()
            .flatMapToDouble(run -> Arrays.stream(requireNonNull(run.get("time"))))
            .max()
            .orElse(0);
    Display.Scale time =
        longest > 3 * 3600
            ? new Display.Scale("h", 3600)
            : longest > 300 ? new Display.Scale("min", 60) : new Display.Scale("s", 1);
    return new ComparePage(
        sides.get(0),
        sides.get(1),
        SHOWN.stream()
            .map(
                shown ->
                    new Plot(
                        shown.title,
                        "Time",
                        time.symbol(),
                        shown.unit,
                        IntStream.range(0, 2)
                            .boxed()
                            .flatMap(i -> line(i == 0 ? "A" : "B", columns.get(i), shown, time))
                            .toList()))
            .filter(plot -> !plot.lines().isEmpty())
            .toList());
  }

  private static Stream<Plot.Line> line(
      String label, Map<String, double[]> columns, Shown shown, Display.Scale time) {
    double[] seconds = requireNonNull(columns.get("time"));
    double[] values = requireNonNull(columns.get(shown.column));
    return Arrays.stream(values).noneMatch(Double::isFinite)
        ? Stream.of()
        : Stream.of(
            new Plot.Line(
                label,
                false,
                seconds.length,
                i -> seconds[i] / time.factor(),
                i -> values[i] * shown.factor));
  }

  /** The figures that either has. */
  public List<Row> figures() {
    Map<String, Figure> all = new LinkedHashMap<>();
    Stream.of(a, b)
        .forEach(
            side -> side.card.figures().forEach(figure -> all.putIfAbsent(figure.name(), figure)));
    return all.values().stream()
        .map(
            figure -> {
              double[] both =
                  Stream.of(a, b)
                      .mapToDouble(
                          side ->
                              side.card.figures().stream()
                                  .filter(
                                      one ->
                                          one.name().equals(figure.name())
                                              && one.unit().equals(figure.unit()))
                                  .mapToDouble(Figure::value)
                                  .findFirst()
                                  .orElse(Double.NaN))
                      .toArray();
              double share = (both[1] - both[0]) / Math.abs(both[0]);
              DoubleFunction<String> show = value -> Double.isNaN(value) ? "–" : figure.show(value);
              return new Row(
                  figure.name(),
                  show.apply(both[0]),
                  show.apply(both[1]),
                  Double.isFinite(share) && !figure.unit().equals("degC")
                      ? String.format(Locale.ROOT, "%+.1f %%", 100 * share)
                      : "");
            })
        .toList();
  }

  /** What the two were run with, as far as that differs. */
  public List<Row> differences() {
    Map<String, String> first = settings(a);
    Map<String, String> second = settings(b);
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(first.get(key), second.get(key)))
        .map(key -> new Row(key, first.getOrDefault(key, "–"), second.getOrDefault(key, "–"), ""))
        .toList();
  }

  private static Map<String, String> settings(Side side) {
    Manifest manifest = side.manifest;
    Map<String, String> all = new LinkedHashMap<>();
    all.put("Scenario", manifest.scenario());
    all.put("Device", manifest.device().name());
    Optional.ofNullable(manifest.actual()).ifPresent(actual -> all.put("Device held", actual));
    all.put(
        "Bench",
        manifest.mode().name().toLowerCase(Locale.ROOT) + (manifest.exact() ? ", exact" : ""));
    all.put("Seed", Long.toString(manifest.seed()));
    all.put("Starting SOC", Display.of(manifest.startSoc(), Dimension.FRACTION));
    all.put("Version", manifest.version());
    manifest.params().forEach((name, value) -> all.put("$" + name, value));
    manifest
        .inputs()
        .forEach(
            input ->
                all.put(
                    input.path(),
                    input.sha256().substring(0, Math.min(12, input.sha256().length()))));
    side.card
        .checks()
        .forEach(check -> all.put("Verdict: " + check.name(), check.verdict().name()));
    return all;
  }

  public void write(Path file) throws IOException {
    HtmlReport.write("html/compare.jte", allowance -> this, file);
  }
}
