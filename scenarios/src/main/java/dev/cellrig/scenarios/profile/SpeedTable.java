package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.Heading;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Speeds and grades over time, which both change evenly from row to row. */
record SpeedTable(List<Point> points) {

  private static final Pattern SPEED =
      Pattern.compile("[a-z]*?(?:speed|velocity|mps|kmh|kph|mph).*|vms");
  private static final Pattern GRADE = Pattern.compile("(?:cyc|road)?(?:gradient|grade|slope)(.*)");
  private static final Pattern SPEED_UNIT =
      Pattern.compile("(?:(km(?:hr?|ph)|kph)|(mph|mih)|(?<![kcm])mp?s|cycmps)$");

  // Beyond any road vehicle and any road: such a value is in another unit than it is said to be.
  private static final double MOST_METRES_PER_SECOND = 125;
  private static final double MOST_GRADE = 0.5;

  /**
   * One row.
   *
   * @param grade rise over run
   * @param time its time's cell, for messages
   */
  record Point(double seconds, double metresPerSecond, double grade, Text time) {}

  static List<Integer> speedColumns(TimedTable table) {
    return table.columns(i -> SPEED.matcher(letters(table, i)).matches());
  }

  /** A heading with its unit, since "km/h" cannot be parted from the name at a slash. */
  private static String letters(TimedTable table, int column) {
    Heading heading = table.headings().get(column);
    return Heading.letters(heading.name() + heading.unitName());
  }

  /**
   * Reads the table.
   *
   * @param column the speeds' heading, if several could be meant
   * @param unit their unit, if the heading names none
   */
  static SpeedTable read(
      TimedTable table, Optional<Text> column, Optional<Text> unit, Problems problems) {
    int timeColumn = table.timeColumn();
    if (table.headings().get(timeColumn).isDuration()) {
      throw new BadInputException(
          table.at(timeColumn), "a speed table needs times and not durations, as in \"Time / s\"");
    }
    int speedColumn = column.map(table::column).orElseGet(() -> speedColumn(table));
    double factor = speedFactor(table, speedColumn, unit);
    ToDoubleFunction<List<Text>> grade = grades(table, problems);
    List<Point> points = new ArrayList<>();
    table.forEachRow(
        (row, seconds) -> {
          double speed = factor * table.value(row, speedColumn, TimedTable.PLAIN);
          if (speed < 0 || speed > MOST_METRES_PER_SECOND) {
            throw row.get(speedColumn)
                .error(
                    "a speed must lie from 0 to 450 km/h; check the value and the column's unit");
          }
          points.add(new Point(seconds, speed, grade.applyAsDouble(row), row.get(timeColumn)));
          if (points.size() > 1 && seconds <= points.get(points.size() - 2).seconds()) {
            throw row.get(timeColumn)
                .error(
                    "this time is not after the one above; put the rows in order, one for each time");
          }
        });
    return new SpeedTable(List.copyOf(points));
  }

  private static int speedColumn(TimedTable table) {
    List<Integer> found = speedColumns(table);
    if (found.isEmpty() && table.headings().size() == 2) {
      found = table.columns(i -> table.headings().get(i).name().matches("v|value"));
    }
    if (found.size() != 1) {
      throw new BadInputException(
          table.at(0),
          "found no one column of speeds; head it as in \"Speed / km/h\", or name it with the step's \"column\" key");
    }
    return found.get(0);
  }

  private static double speedFactor(TimedTable table, int column, Optional<Text> unit) {
    Matcher named = SPEED_UNIT.matcher(letters(table, column));
    boolean inHeader = named.find();
    if (unit.isPresent()) {
      if (inHeader) {
        throw unit.get().error("the table's header already names a unit; remove this key");
      }
      if (!named.reset(Heading.letters(unit.get().value())).matches()) {
        throw unit.get().error("a speed's unit is m/s, km/h or mph");
      }
    } else if (!inHeader) {
      throw new BadInputException(
          table.at(column),
          "the speeds need a unit of m/s, km/h or mph; name it in the heading, or with the step's \"unit\" key");
    }
    if (named.group(1) != null) {
      return 1 / 3.6;
    }
    return named.group(2) != null ? 0.44704 : 1;
  }

  private static ToDoubleFunction<List<Text>> grades(TimedTable table, Problems problems) {
    List<Integer> found = table.columns(i -> GRADE.matcher(letters(table, i)).matches());
    if (found.isEmpty()) {
      return row -> 0;
    }
    int column = found.get(found.size() - 1);
    Optional<Unit> percent =
        table
            .headings()
            .get(column)
            .unit()
            .filter(unit -> unit.dimension().equals(Dimension.FRACTION));
    if (found.size() > 1
        || (percent.isEmpty()
            && !GRADE.matcher(letters(table, column)).replaceFirst("$1").isEmpty())) {
      throw new BadInputException(
          table.at(column),
          "give one column of grades, headed \"Grade / %\", or \"Grade\" for rise over run");
    }
    return row -> {
      double grade = table.value(row, column, percent.orElse(TimedTable.PLAIN));
      if (Math.abs(grade) > MOST_GRADE) {
        throw row.get(column)
            .error("this grade is steeper than 50 %; for percent, head it \"Grade / %\"");
      }
      if (grade != 0 && percent.isEmpty()) {
        problems.note(
            table.at(column),
            "the grade names no unit, so it is read as rise over run: 0.05 is 5 %");
      }
      return grade;
    };
  }

  double metres() {
    return IntStream.range(1, points.size())
        .mapToDouble(
            i ->
                (points.get(i).seconds() - points.get(i - 1).seconds())
                    * (points.get(i).metresPerSecond() + points.get(i - 1).metresPerSecond())
                    / 2)
        .sum();
  }
}
