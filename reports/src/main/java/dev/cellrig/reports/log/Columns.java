package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles the unit of each column that is used, and says what it settled. */
final class Columns {
  private static final double COLDEST_CELSIUS = -200;
  private static final double HOTTEST_CELSIUS = 1500;

  /** A column of numbers. */
  record Measured(int index, Scale scale, Numbers numbers) {
    /** The row's value in SI, or NaN. */
    double read(Rows row) {
      return scale.toSi(numbers.read(row, index, scale.unit()));
    }
  }

  private final Table table;
  private final Header header;
  private final Numbers numbers;
  private final LogOptions options;
  private final Remarks remarks;
  private final List<String> used = new ArrayList<>();
  private final List<String> assumed = new ArrayList<>();

  Columns(Table table, Numbers numbers, LogOptions options, Remarks remarks) {
    this.table = table;
    this.header = table.header();
    this.numbers = numbers;
    this.options = options;
    this.remarks = remarks;
  }

  /** The unit that the user or the file names. One that does not suit the role is refused. */
  Optional<Scale> stated(Role role, int column) {
    Optional<Text> flag = options.unit(role);
    String name = flag.map(Text::value).orElseGet(() -> table.unitName(column));
    Optional<Scale> scale = Scale.of(name, role);
    if (scale.isEmpty() && !name.isEmpty()) {
      throw flag.orElse(header.cells().get(column))
          .error(
              "%s is no known unit of %s; name the unit as in --unit %2$s=%s"
                  .formatted(Spelling.quote(name), role.key(), role.usualUnit()));
    }
    return scale;
  }

  /** The role's usual unit, with a note that it was assumed. */
  Scale assumed(Role role, int column) {
    assumed.add(header.quoted(column) + " in " + role.usualUnit());
    return Scale.of(role.usualUnit(), role).orElseThrow();
  }

  /** Voltage or current. */
  Optional<Measured> main(Role role) {
    int column = header.only(role);
    if (column >= 0
        && header.heading(column).name().equals("value")
        && options.column(role).isEmpty()) {
      remarks.note(
          "no column is headed as a voltage, so " + header.quoted(column) + " was taken for it");
    }
    return column < 0 ? Optional.empty() : Optional.of(measured(role, column));
  }

  /** Whether there is a column for the role, in a unit that suits it. */
  boolean has(Role role) {
    return header.has(role) && suits(role, header.index(role));
  }

  /** A column that a log can do without. */
  Optional<Measured> optional(Role role) {
    return has(role) ? Optional.of(measured(role, header.index(role))) : Optional.empty();
  }

  /** A column without a unit, such as a count. */
  Optional<Measured> plain(Role role) {
    return header.has(role)
        ? Optional.of(new Measured(header.index(role), new Scale("", 1, 0), numbers))
        : Optional.empty();
  }

  /** The first probe that is connected at the start, or else the first. */
  Optional<Measured> temperature(Role role) {
    boolean takesProbes = role == Role.TEMPERATURE && options.column(role).isEmpty();
    List<Integer> probes =
        Stream.concat(
                header.all(role).stream().filter(i -> suits(role, i)),
                header.all(Role.PROBE).stream()
                    .filter(i -> takesProbes && Scale.of(table.unitName(i), role).isPresent()))
            .toList();
    return probes.stream()
        .filter(i -> isConnected(role, i))
        .findFirst()
        .or(() -> probes.stream().findFirst())
        .map(i -> measured(role, i));
  }

  private boolean isConnected(Role role, int column) {
    Scale scale = stated(role, column).orElse(new Scale("", 1, 0));
    return table.head(column).stream()
        .mapToDouble(cell -> scale.toSi(numbers.read(cell, scale.unit())))
        .anyMatch(celsius -> celsius != 0 && isTemperature(celsius));
  }

  /** An open thermocouple reads as something like -2500 °C or 9999 °C. */
  static boolean isTemperature(double celsius) {
    return celsius > COLDEST_CELSIUS && celsius < HOTTEST_CELSIUS;
  }

  private boolean suits(Role role, int column) {
    return options.column(role).isPresent()
        || options.unit(role).isPresent()
        || table.unitName(column).isEmpty()
        || Scale.of(table.unitName(column), role).isPresent();
  }

  private Measured measured(Role role, int column) {
    Scale scale = stated(role, column).orElseGet(() -> assumed(role, column));
    tell(role, column, scale);
    return new Measured(column, scale, numbers);
  }

  void tell(Role role, int column, Scale scale) {
    boolean isCounter = role.usualUnit().endsWith("h");
    String what = isCounter ? "a counter" : role.key();
    used.add("%s from %s (%s)".formatted(what, header.quoted(column), scale.unit()));
  }

  /** Notes the columns that were chosen, and the units that were assumed. */
  void report() {
    if (!header.vendor().standard()) {
      remarks.note("read as " + header.vendor().name() + ": " + String.join(", ", used));
    }
    if (!assumed.isEmpty()) {
      remarks.note(
          "where no unit is named, these were assumed: "
              + String.join(", ", assumed)
              + "; name another as in --unit current=mA");
    }
  }
}
