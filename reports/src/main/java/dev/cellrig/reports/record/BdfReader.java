package dev.cellrig.reports.record;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.signals.Signal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of a run's data files back. Columns are found by their headers, and unknown ones are
 * passed over.
 */
final class BdfReader implements Closeable {
  private final Sheet sheet;
  private final Lines lines;
  private List<Optional<Sheet.Column>> columns = List.of();

  private @Nullable String pending;

  BdfReader(Sheet sheet, Path file) throws IOException {
    this.sheet = sheet;
    this.lines = new Lines(file);
  }

  /** Reads a row from each of the files, if all of them have one. Otherwise none is used up. */
  static boolean next(List<BdfReader> readers, double lastSeconds, double[] sample)
      throws IOException {
    for (BdfReader reader : readers) {
      if (!reader.hasRow()) {
        return false;
      }
    }
    double seconds = Double.NaN;
    for (BdfReader reader : readers) {
      reader.parse(requireNonNull(reader.pending), sample);
      reader.pending = null;
      double own = sample[Signal.TIME.slot()];
      if (!(own >= lastSeconds)) {
        throw reader.lines.error(
            1, "time is missing or goes back here; restore the file that the run wrote");
      }
      if (own != seconds && !Double.isNaN(seconds)) {
        throw reader.lines.error(
            1,
            "this row's time is not that of the run's other data files; restore the files that the run wrote");
      }
      seconds = own;
    }
    return true;
  }

  private boolean hasRow() throws IOException {
    if (pending == null) {
      pending = lines.next();
    }
    if (pending != null && columns.isEmpty()) {
      header(pending);
      pending = lines.next();
    }
    return pending != null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private void header(String line) {
    columns =
        Arrays.stream(line.split(",", -1))
            .map(name -> sheet.columns().stream().filter(c -> c.header().equals(name)).findFirst())
            .toList();
    for (Sheet.Column required : sheet.columns().subList(0, 3)) {
      if (!columns.contains(Optional.of(required))) {
        throw lines.error(
            1,
            "the column \""
                + required.header()
                + "\" is missing; restore the file that the run wrote");
      }
    }
  }

  private void parse(String line, double[] sample) {
    int start = 0;
    for (int i = 0; i < columns.size(); i++) {
      int comma = line.indexOf(',', start);
      if ((comma < 0) != (i == columns.size() - 1)) {
        throw lines.error(
            start + 1, "this row does not have the header's " + columns.size() + " cells");
      }
      String cell = line.substring(start, comma < 0 ? line.length() : comma);
      Optional<Sheet.Column> column = columns.get(i);
      if (column.isPresent()) {
        try {
          sample[column.get().slot()] =
              (cell.isEmpty() ? Double.NaN : finite(cell)) * column.get().siPerUnit();
        } catch (NumberFormatException e) {
          throw lines.error(start + 1, "expected a number, but found " + Spelling.quote(cell));
        }
      }
      start = comma + 1;
    }
    BdfColumn.derive(sample, sheet.base());
  }

  private static double finite(String cell) {
    double value = Double.parseDouble(cell);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException();
    }
    return value;
  }
}
