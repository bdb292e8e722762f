package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.table.Rows;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of worksheets, one sheet after another, with each cell as a text file would have it. */
final class SheetRows extends Rows {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms][^]]*]");
  private static final Pattern TIME_CODES = Pattern.compile("(?i).*[ydhs].*");
  // The year 1927. Fewer days than this are a duration.
  private static final double FIRST_DATE = 10_000;
  private static final int DAYS_TO_1904 = 1462;

  private final String file;
  private final Iterator<Sheet> sheets;
  private final boolean from1904;
  private final Map<Integer, Boolean> timeFormats = new HashMap<>();
  private Stream<Row> stream = Stream.empty();
  private Iterator<Row> rows = Collections.emptyIterator();
  private String place;
  private int number;

  SheetRows(String file, List<Sheet> sheets, boolean from1904) {
    this.file = file;
    this.place = file;
    this.sheets = sheets.iterator();
    this.from1904 = from1904;
  }

  @Override
  public boolean next() {
    try {
      while (rows.hasNext() || sheets.hasNext()) {
        if (!rows.hasNext()) {
          Sheet sheet = sheets.next();
          stream.close();
          stream = sheet.openStream();
          rows = stream.iterator();
          place = file + "[" + Spelling.oneLine(sheet.getName()) + "]";
        } else if (take(rows.next())) {
          return true;
        }
      }
      return false;
    } catch (IOException | RuntimeException e) {
      // The library reports bad XML by whichever exception it runs into.
      throw Workbook.damaged(place);
    }
  }

  private boolean take(Row row) {
    number = row.getRowNum();
    List<String> texts = row.stream().map(this::text).toList();
    begin(String.join("", texts).toCharArray());
    int at = 0;
    for (String text : texts) {
      add(at, at + text.length());
      at += text.length();
    }
    return filled() > 0;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal value)) {
      return cell.getValue().toString();
    }
    if (cell.getDataFormatId() == null
        || value.signum() < 0
        || !timeFormats.computeIfAbsent(
            cell.getDataFormatId(), id -> isTime(id, cell.getDataFormatString()))) {
      // With an exponent, 1.234 cannot be taken for a number in thousands.
      return value.scale() == 3 ? value + "E0" : value.toString();
    }
    double days = value.doubleValue();
    if (days < FIRST_DATE) {
      return "0:0:" + BigDecimal.valueOf(Math.round(days * 86400e6), 6).toPlainString();
    }
    long millis = Math.round((days + (from1904 ? DAYS_TO_1904 : 0)) * 86400e3);
    return LocalDateTime.of(1899, 12, 30, 0, 0).plus(millis, ChronoUnit.MILLIS).toString();
  }

  /** The numbers are those of the built-in formats for dates and times (ECMA-376). */
  private static boolean isTime(int id, @Nullable String format) {
    return (id >= 14 && id <= 22)
        || (id >= 45 && id <= 47)
        || (format != null
            && TIME_CODES.matcher(LITERALS.matcher(format).replaceAll("")).matches());
  }

  @Override
  public Position at(int cell) {
    return new Position(place, number, cell + 1);
  }

  @Override
  public boolean isUnfinished() {
    return false;
  }

  @Override
  public boolean endsText() {
    return false;
  }

  @Override
  public void close() {
    stream.close();
  }
}
