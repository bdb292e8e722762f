package dev.cellrig.rig.cli;

import dev.cellrig.reports.analysis.Column;
import dev.cellrig.reports.analysis.Table;
import dev.cellrig.reports.html.ColumnFormat;
import dev.cellrig.scenarios.units.Display;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints an analysis's table for a terminal, without the columns that have no value at all. */
final class TextTable {
  private TextTable() {}

  static void print(Table table, PrintWriter out) {
    List<Column> columns = table.analysis().columns();
    List<List<String>> shown =
        IntStream.range(0, columns.size())
            .filter(i -> table.rows().stream().anyMatch(row -> Double.isFinite(row[i])))
            .mapToObj(
                i ->
                    cells(
                        columns.get(i), table.rows().stream().mapToDouble(row -> row[i]).toArray()))
            .toList();
    out.printf("%s%n%n", table.analysis().outline().title());
    for (int line = 0; line < table.rows().size() + 2; line++) {
      int index = line;
      out.println(
          shown.stream()
              .map(cells -> cells.get(index))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
    if (!table.headline().isEmpty()) {
      out.println();
      table
          .headline()
          .forEach(
              (column, value) ->
                  out.printf("%-13s %s%n", column.title(), Display.of(value, column.dimension())));
    }
  }

  /** The name that checks use, the unit and the values, all of one width. */
  private static List<String> cells(Column column, double[] values) {
    ColumnFormat format = ColumnFormat.of(column, values);
    List<String> cells =
        Stream.concat(
                Stream.of(column.name(), format.scale().symbol()),
                // Scripts and spreadsheets do not read a true minus sign.
                Arrays.stream(values).mapToObj(value -> format.cell(value).replace('−', '-')))
            .toList();
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    return cells.stream().map(cell -> " ".repeat(width - cell.length()) + cell).toList();
  }
}
