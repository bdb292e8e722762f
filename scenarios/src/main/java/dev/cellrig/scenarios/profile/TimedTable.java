package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.Heading;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with a column of times or durations, read once from top to bottom. */
final class TimedTable {
  static final Unit PLAIN = new Unit(Dimension.NUMBER, BigDecimal.ONE);
  private static final int MOST_TITLE_ROWS = 100;
  private static final int MOST_BAD_ROWS = 20;
  private static final Unit SECOND = new Unit(Dimension.TIME, BigDecimal.ONE);

  private final CsvRows rows;
  private final Cells cells;
  private final Position top;
  private final Problems problems;
  private final List<Text> first;
  private List<Text> header = List.of();
  private List<Heading> headings = List.of(Heading.of("time"), Heading.of("value"));

  TimedTable(Source source, Inputs inputs, Problems problems) {
    this.rows = new CsvRows(source.name(), inputs.text(source, ProfileFile.MOST_BYTES, problems));
    this.cells = new Cells(rows.separator());
    this.top = new Position(source.name(), 1, 1);
    this.problems = problems;
    this.first = skipToData();
  }

  Position top() {
    return top;
  }

  List<Heading> headings() {
    return headings;
  }

  /** The place of a column's heading, or the file's top if it has no header. */
  Position at(int column) {
    return header.isEmpty() ? top : header.get(column).start();
  }

  /** Finds the header, and gives the first row of data. Two bare columns are time and level. */
  private List<Text> skipToData() {
    List<Text> above = List.of();
    for (int i = 0; i < MOST_TITLE_ROWS; i++) {
      List<Text> row = rows.next();
      List<Heading> named = row.stream().map(cell -> Heading.of(cell.value())).toList();
      if (row.size() > 1 && named.stream().anyMatch(h -> h.isTime() || h.isDuration())) {
        header = row;
        headings = named;
        return pastUnits(rows.next());
      }
      if (!row.isEmpty() && row.stream().allMatch(cells::isNumber)) {
        if (row.size() == 2 && (above.size() < 2 || CsvRows.isComment(above))) {
          return row;
        }
        break;
      }
      above = row.isEmpty() ? above : row;
    }
    throw new BadInputException(
        above.isEmpty() ? top : above.get(0).start(),
        "found no time column; head the columns as in \"Time / s,Current / A\" or \"Time / s,Speed / km/h\"");
  }

  /** Takes a row of units under the header, if this is one, and gives the first row of data. */
  private List<Text> pastUnits(List<Text> row) {
    if (timeColumn() >= row.size()
        || row.size() > headings.size()
        || Unit.named(Heading.unitIn(row.get(timeColumn()).value())).isEmpty()
        || row.stream().anyMatch(cells::isNumber)) {
      return row;
    }
    headings = new ArrayList<>(headings);
    for (int i = 0; i < row.size(); i++) {
      Heading above = headings.get(i);
      Heading below = new Heading(above.name(), Heading.unitIn(row.get(i).value()));
      if (above.unitName().isEmpty()) {
        headings.set(i, below);
      } else if (!below.unitName().isEmpty() && !below.unit().equals(above.unit())) {
        throw row.get(i).error("the heading above names another unit; keep one");
      }
    }
    return rows.next();
  }

  int timeColumn() {
    return columns(i -> headings.get(i).isTime() || headings.get(i).isDuration()).get(0);
  }

  List<Integer> columns(Predicate<Integer> test) {
    return IntStream.range(0, headings.size()).boxed().filter(test).toList();
  }

  /** The column that a step's {@code column} key names. */
  int column(Text wanted) {
    List<String> names = header.stream().map(Text::value).toList();
    String name = wanted.value();
    List<Integer> exact = columns(i -> i < names.size() && names.get(i).equalsIgnoreCase(name));
    List<Integer> found =
        exact.isEmpty()
            ? columns(
                i ->
                    headings.get(i).equals(Heading.of(name))
                        || headings.get(i).name().equalsIgnoreCase(name))
            : exact;
    if (found.size() != 1) {
      throw wanted.error(
          "the profile has no one column " + Spelling.quote(name) + Spelling.suggest(name, names));
    }
    if (found.get(0) == timeColumn()) {
      throw wanted.error("this is the time column; name the one that holds the load");
    }
    return found.get(0);
  }

  /** Gives each row with its time in seconds. The reader may refuse some, and all are reported. */
  void forEachRow(ObjDoubleConsumer<List<Text>> reader) {
    int timeColumn = timeColumn();
    Unit timeUnit = timeUnit(timeColumn);
    int count = 0;
    int badRows = 0;
    for (List<Text> next = first; !next.isEmpty() && badRows < MOST_BAD_ROWS; next = rows.next()) {
      List<Text> row = next;
      if (CsvRows.isComment(row)) {
        continue;
      }
      if (++count > ProfileFile.MOST_ROWS) {
        throw row.get(0)
            .error("the profile passes the limit of " + ProfileFile.MOST_ROWS + " rows");
      }
      Optional<List<Text>> added =
          problems.attempt(
              () -> {
                refuseExtraCells(row);
                reader.accept(row, value(row, timeColumn, timeUnit));
                return row;
              });
      badRows += added.isPresent() ? 0 : 1;
    }
    if (badRows == MOST_BAD_ROWS) {
      problems.addAnother(
          top, "reading stopped at the limit of " + MOST_BAD_ROWS + " bad rows; mend those first");
    }
    if (badRows > 0) {
      throw BadInputException.alreadyReported();
    }
  }

  private void refuseExtraCells(List<Text> row) {
    if (row.size() > headings.size()) {
      throw row.get(headings.size())
          .error(
              "this row has more cells than the header; with decimal commas, part the cells by semicolons");
    }
  }

  private Unit timeUnit(int column) {
    Optional<Unit> unit = headings.get(column).unit();
    if (headings.get(column).unitName().isEmpty()) {
      problems.note(at(column), "the time column names no unit, so it is read as seconds");
    } else if (unit.filter(known -> known.dimension().equals(Dimension.TIME)).isEmpty()) {
      throw header.get(column).error("the time column needs a unit of time, as in \"Time / s\"");
    }
    return unit.orElse(SECOND);
  }

  double value(List<Text> row, int column, Unit unit) {
    if (column >= row.size()) {
      throw row.get(row.size() - 1)
          .error("this row ends before column " + (column + 1) + "; fill it in or remove the row");
    }
    return cells.value(row.get(column), unit);
  }
}
