package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.DelimitedRows;
import dev.cellrig.scenarios.table.Rows;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** The rows of a profile that are not empty, with the place of each cell. */
final class CsvRows {
  private static final int MOST_COLUMNS = 1000;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:#+|N/?[ABDV]|[\\p{Lu}¡¿/0]+[!?])");

  private final char separator;
  private final Rows rows;

  CsvRows(String file, String text) {
    this.separator = separator(text);
    this.rows = new DelimitedRows(file, new StringReader(text), separator);
  }

  /** Judged by the last line of numbers, since titles and comments may hold anything. */
  private static char separator(String text) {
    for (int end = text.length(); end > 0; end--) {
      if (Character.isDigit(text.charAt(end - 1))) {
        int start = text.lastIndexOf('\n', end - 1) + 1;
        String line = QUOTED.matcher(text.substring(start, end)).replaceAll("");
        if (!line.stripLeading().startsWith("#")) {
          return line.contains(";")
              ? ';'
              : line.contains("\t") ? '\t' : line.contains("|") ? '|' : ',';
        }
        end = start;
      }
    }
    return ',';
  }

  char separator() {
    return separator;
  }

  /** Whether a row starts with a # that is not a spreadsheet's error, such as #N/A or #REF!. */
  static boolean isComment(List<Text> row) {
    String first = row.get(0).value();
    return first.startsWith("#") && !(row.size() > 1 && SPREADSHEET_ERROR.matcher(first).matches());
  }

  /** The next row without its empty cells at the end, or an empty list after the last. */
  List<Text> next() {
    try {
      if (!rows.next()) {
        return List.of();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (rows.size() > MOST_COLUMNS) {
      throw new BadInputException(
          rows.at(0), "this row passes the limit of " + MOST_COLUMNS + " columns");
    }
    return rows.cells();
  }
}
