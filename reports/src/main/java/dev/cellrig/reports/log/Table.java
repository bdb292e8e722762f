package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.Heading;
import dev.cellrig.scenarios.table.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a file that holds a log: its header, and the rows below it as often as wanted. */
final class Table {
  private static final int HEAD_ROWS = 1000;
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("[-+−]?[\\d.,]+ ?([°\\p{L}]{1,4})");

  /** Opens the rows from the top of the file. */
  interface Opener {
    Rows open() throws IOException;
  }

  private final Opener opener;
  private final Header header;
  private final boolean partedByCommas;
  private final List<List<Text>> head = new ArrayList<>();
  private List<Text> units = List.of();

  Table(Opener opener, Header header, boolean partedByCommas) throws IOException {
    this.opener = opener;
    this.header = header;
    this.partedByCommas = partedByCommas;
    int voltage = header.index(Role.VOLTAGE);
    List<Text> unitRow = List.of();
    try (Rows rows = rows()) {
      for (int i = 0; i < HEAD_ROWS && rows.next(); i++) {
        if (i == 0 && Scale.of(Heading.unitIn(rows.text(voltage)), Role.VOLTAGE).isPresent()) {
          unitRow = rows.cells();
        } else if (!isOuter(rows)
            && Numbers.startsAsNumber(rows, voltage)
            && rows.size() <= HeaderSearch.MOST_COLUMNS) {
          head.add(rows.cells());
        }
      }
    }
    units = unitRow;
  }

  /** Opens the rows, so that the next is the first below the header and its row of units. */
  Rows rows() throws IOException {
    Rows rows = opener.open();
    int last = (units.isEmpty() ? header.cells() : units).get(0).start().line();
    boolean more = rows.next();
    while (more && rows.at(0).line() < last) {
      more = rows.next();
    }
    return rows;
  }

  /** Whether this is a cycle's or a step's row among the records of a nested export. */
  boolean isOuter(Rows row) {
    if (header.vendor().nested()) {
      for (int i = 0; i < header.indent(); i++) {
        if (!row.isEmpty(i)) {
          return header.indent() >= 2;
        }
      }
    }
    return false;
  }

  Header header() {
    return header;
  }

  boolean isPartedByCommas() {
    return partedByCommas;
  }

  /** A column's cells in the first rows of data, from which its form is told. */
  List<String> head(int column) {
    return head.stream()
        .map(row -> column >= 0 && column < row.size() ? row.get(column).value() : "")
        .toList();
  }

  /** The first of them that has a digit, or else nothing. */
  String first(int column) {
    return head(column).stream()
        .filter(cell -> cell.chars().anyMatch(Character::isDigit))
        .findFirst()
        .orElse("");
  }

  /**
   * The unit in a column's heading, under it, beside it or in its cells; empty if there is none.
   */
  String unitName(int column) {
    Heading heading = header.heading(column);
    if (!heading.unitName().isEmpty()) {
      return heading.unitName();
    }
    if (column < units.size()) {
      return Heading.unitIn(units.get(column).value());
    }
    if (header.heading(column + 1).name().matches("units?")) {
      return head(column + 1).stream().findFirst().orElse("");
    }
    if (heading.name().matches("m?(amps|volts?|(amp|watt)h(ou)?rs?)|seconds|secs|minutes|hours")) {
      return heading
          .name()
          .replaceFirst("amps?", "A")
          .replaceFirst("volts?", "V")
          .replace("watt", "W")
          .replaceFirst("(?<=[AW])h.*", "h");
    }
    Matcher cell = NUMBER_AND_UNIT.matcher(first(column));
    return cell.matches() ? cell.group(1) : "";
  }
}
