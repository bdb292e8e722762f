package dev.cellrig.scenarios.profile;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The rows of a delimited text that are not empty, with the place of each cell. */
final class CsvRows {
  private static final int MOST_COLUMNS = 1000;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:#+|N/?[ABDV]|[\\p{Lu}¡¿/0]+[!?])");

  private final String file;
  private final String text;
  private final char separator;
  private final CsvParser parser;
  private int line = 1;
  private int lineStart;
  private int counted;

  CsvRows(String file, String text) {
    this.file = file;
    this.text = text;
    this.separator = separator(text);
    try {
      parser = new CsvFactory().createParser(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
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
    List<Text> cells = new ArrayList<>();
    try {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          cells.add(
              Text.of(
                  parser.getText().replace('\u00A0', ' ').strip(),
                  place(parser.currentTokenLocation())));
          if (cells.size() > MOST_COLUMNS) {
            throw cells.get(0).error("this row passes the limit of " + MOST_COLUMNS + " columns");
          }
        } else if (token == JsonToken.END_ARRAY) {
          while (!cells.isEmpty() && cells.get(cells.size() - 1).value().isEmpty()) {
            cells.remove(cells.size() - 1);
          }
          if (!cells.isEmpty()) {
            break;
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          place(parser.currentTokenLocation()), "not valid CSV; look for a stray or missing quote");
    }
    return cells;
  }

  private Position place(JsonLocation location) {
    int offset = (int) Math.min(text.length(), Math.max(counted, location.getCharOffset()));
    for (; counted < offset; counted++) {
      if (text.charAt(counted) == '\n') {
        line++;
        lineStart = counted + 1;
      }
    }
    return new Position(file, line, offset - lineStart + 1);
  }
}
