package dev.cellrig.reports.results;

import dev.cellrig.reports.analysis.Analysis;
import dev.cellrig.reports.analysis.Column;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Streams every row of each analysis to {@code analyses/<name>.csv}. The cells are all numbers. */
final class TableFiles implements Closeable {
  private static final MathContext DIGITS = new MathContext(12);

  private final Path folder;
  private final Map<String, Writer> files = new HashMap<>();

  TableFiles(Path folder) {
    this.folder = folder;
  }

  /** A value as result files give it, without the digits that are only rounding; null if none. */
  static @Nullable BigDecimal cell(Column column, double value) {
    if (!Double.isFinite(value)) {
      return null;
    }
    BigDecimal rounded =
        BigDecimal.valueOf(column.stored(value)).round(DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
  }

  Path path(String analysis) {
    return folder.resolve(analysis + ".csv");
  }

  void add(Analysis analysis, double[] row) {
    List<Column> columns = analysis.columns();
    try {
      Writer file = files.get(analysis.name());
      if (file == null) {
        Files.createDirectories(folder);
        file = Files.newBufferedWriter(path(analysis.name()));
        files.put(analysis.name(), file);
        file.write(columns.stream().map(Column::key).collect(Collectors.joining(",", "", "\n")));
      }
      for (int i = 0; i < row.length; i++) {
        BigDecimal cell = cell(columns.get(i), row[i]);
        file.write((cell == null ? "" : cell.toPlainString()) + (i == row.length - 1 ? "\n" : ","));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    for (Writer file : files.values()) {
      file.close();
    }
  }
}
