package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Unit;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table. Where commas do not part the cells, one is a decimal mark. */
final class Cells {
  private static final double LARGEST = 1e30;
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:[0-9]{1,30}(?:\\.[0-9]{0,30})?|\\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[0-9]{1,3}(?:[ ,.'\u202F][0-9]{3}){1,9}(?:[.,][0-9]+)?");

  private final boolean decimalCommas;
  private @Nullable Text firstDecimal;

  Cells(char separator) {
    this.decimalCommas = separator != ',';
  }

  boolean isNumber(Text cell) {
    return NUMBER.matcher(digits(cell)).matches();
  }

  /** A cell's value in SI. The cell may repeat its column's unit. */
  double value(Text cell, Unit unit) {
    String digits = digits(cell);
    Matcher number = NUMBER.matcher(digits);
    if (!number.lookingAt()) {
      throw cell.error(notANumber(cell));
    }
    if (number.end() < digits.length()) {
      Optional<Unit> own = Unit.named(digits.substring(number.end()).strip());
      if (own.isEmpty()) {
        throw cell.error(notANumber(cell));
      }
      if (!own.get().equals(unit)) {
        throw cell.error(
            Spelling.quote(cell.value())
                + " is not in its column's unit; name one unit in the header, as in \"Current / A\"");
      }
    }
    refuseSecondMark(cell);
    double value = unit.of(new BigDecimal(number.group())).value();
    if (!(Math.abs(value) < LARGEST)) {
      throw cell.error(Spelling.quote(cell.value()) + " is too large");
    }
    return value;
  }

  private String digits(Text cell) {
    String digits = cell.value().replace('−', '-');
    return decimalCommas ? digits.replace(',', '.') : digits;
  }

  /** Beside 0,5 a cell of 1.200 means twelve hundred, and must not be read as 1.2. */
  private void refuseSecondMark(Text cell) {
    boolean comma = cell.value().contains(",");
    if (!comma && !cell.value().contains(".")) {
      return;
    }
    if (firstDecimal == null) {
      firstDecimal = cell;
    } else if (firstDecimal.value().contains(",") != comma) {
      throw cell.error(
          "%s and %s on line %s differ in their decimal mark; use one mark, and no thousands separator"
              .formatted(
                  Spelling.quote(cell.value()),
                  Spelling.quote(firstDecimal.value()),
                  firstDecimal.start().line()));
    }
  }

  private static String notANumber(Text cell) {
    if (cell.value().isEmpty()) {
      return "this cell is empty; fill it in or remove the row";
    }
    if (cell.value().contains("\"")) {
      return "not valid CSV; look for a stray or missing quote";
    }
    return "expected a number, but found "
        + Spelling.quote(cell.value())
        + (GROUPED.matcher(cell.value()).matches()
            ? "; write it without a thousands separator"
            : "; write it as in -1.5, or remove the row");
  }
}
