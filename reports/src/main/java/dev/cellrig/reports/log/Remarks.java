package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gathers what was assumed about a log and what looks wrong in it. */
final class Remarks {
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<RowCount> counts = new ArrayList<>();

  /** The rows to which one thing happened. They make one note, however many they are. */
  static final class RowCount {
    private final String what;
    private long rows;
    private int firstLine;

    private RowCount(String what) {
      this.what = what;
    }

    void add(Rows row) {
      if (rows++ == 0) {
        firstLine = row.at(0).line();
      }
    }

    private String note() {
      return rows == 1
          ? "1 row (line %s): %s".formatted(firstLine, what)
          : "%s rows (the first on line %s): %s".formatted(rows, firstLine, what);
    }
  }

  void note(String note) {
    notes.add(Spelling.oneLine(note));
  }

  void warn(String warning) {
    warnings.add(Spelling.oneLine(warning));
  }

  RowCount count(String what) {
    RowCount count = new RowCount(what);
    counts.add(count);
    return count;
  }

  List<String> notes() {
    return Stream.concat(
            notes.stream(), counts.stream().filter(c -> c.rows > 0).map(RowCount::note))
        .toList();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
