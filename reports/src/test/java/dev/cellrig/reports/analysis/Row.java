package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A row of an analysis, read by the names that checks use. */
record Row(List<String> names, List<Double> values) {

  static List<Row> of(String name, Subject subject, List<double[]> samples) {
    Analysis analysis = Analyses.named(name).orElseThrow();
    List<String> names = analysis.columns().stream().map(Column::name).toList();
    List<Row> rows = new ArrayList<>();
    Analysis.Pass pass =
        analysis.start(
            subject,
            values -> {
              assertThat(values).hasSameSizeAs(names);
              rows.add(new Row(names, Arrays.stream(values).boxed().toList()));
            });
    double[] reused = Signal.emptySample();
    for (double[] sample : samples) {
      System.arraycopy(sample, 0, reused, 0, reused.length);
      pass.accept(reused);
    }
    pass.finish();
    return rows;
  }

  static double[] column(List<Row> rows, String name) {
    return rows.stream().mapToDouble(row -> row.get(name)).toArray();
  }

  double get(String name) {
    return values.get(names.indexOf(name));
  }

  Row has(String name, double expected, double tolerance) {
    assertThat(get(name)).as(name).isBetween(expected - tolerance, expected + tolerance);
    return this;
  }

  /** Equal but for rounding. */
  Row has(String name, double expected) {
    return has(name, expected, 1e-9 + 1e-6 * Math.abs(expected));
  }

  Row lacks(String... columns) {
    for (String name : columns) {
      assertThat(get(name)).as(name).isNaN();
    }
    return this;
  }
}
