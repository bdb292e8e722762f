package dev.cellrig.reports.record;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Reads a run's data file back. Columns are found by their headers, and unknown ones are passed
 * over.
 */
public final class BdfReader {
  private BdfReader() {}

  public static void read(Path file, RecordSink sink) throws IOException {
    try (Lines lines = new Lines(file)) {
      String header = lines.next();
      if (header == null) {
        return;
      }
      List<Optional<BdfColumn>> columns =
          Arrays.stream(header.split(",", -1))
              .map(name -> BdfColumn.ALL.stream().filter(c -> c.header().equals(name)).findFirst())
              .toList();
      for (BdfColumn required : BdfColumn.ALL.subList(0, 3)) {
        if (!columns.contains(Optional.of(required))) {
          throw lines.error(
              1,
              "the column \""
                  + required.header()
                  + "\" is missing; restore the file that the run wrote");
        }
      }
      double[] sample = Signal.emptySample();
      double lastSeconds = Double.NEGATIVE_INFINITY;
      for (String line = lines.next(); line != null; line = lines.next()) {
        parse(line, columns, sample, lines);
        if (!(sample[Signal.TIME.slot()] >= lastSeconds)) {
          throw lines.error(
              1, "time is missing or goes back here; restore the file that the run wrote");
        }
        lastSeconds = sample[Signal.TIME.slot()];
        sink.sample(sample);
      }
    }
  }

  private static void parse(
      String line, List<Optional<BdfColumn>> columns, double[] sample, Lines lines) {
    int start = 0;
    for (int i = 0; i < columns.size(); i++) {
      int comma = line.indexOf(',', start);
      if ((comma < 0) != (i == columns.size() - 1)) {
        throw lines.error(
            start + 1, "this row does not have the header's " + columns.size() + " cells");
      }
      String cell = line.substring(start, comma < 0 ? line.length() : comma);
      Optional<BdfColumn> column = columns.get(i);
      if (column.isPresent()) {
        try {
          double value = cell.isEmpty() ? Double.NaN : finite(cell);
          sample[column.get().signal().slot()] = value * column.get().siPerUnit();
        } catch (NumberFormatException e) {
          throw lines.error(start + 1, "expected a number, but found " + Spelling.quote(cell));
        }
      }
      start = comma + 1;
    }
    BdfColumn.derive(sample);
  }

  private static double finite(String cell) {
    double value = Double.parseDouble(cell);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException();
    }
    return value;
  }
}
