package dev.cellrig.reports.html;

import dev.cellrig.reports.analysis.Column;
import dev.cellrig.scenarios.units.Display;
import java.util.Arrays;

/** One unit and one number of decimals for a whole column, so that its digits line up. */
public record ColumnFormat(Column column, Display.Scale scale, int decimals) {
  private static final int DIGITS = 4;
  private static final int MOST_DECIMALS = 9;
  private static final int ALL_DIGITS = 15;

  /** Suits the median size, which one outlier cannot move. */
  public static ColumnFormat of(Column column, double[] values) {
    double[] sizes =
        Arrays.stream(values)
            .map(Math::abs)
            .filter(v -> v > 0 && Double.isFinite(v))
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return new ColumnFormat(column, Display.scale(0, column.dimension()), 0);
    }
    double typical = sizes[sizes.length / 2];
    Display.Scale scale = Display.scale(typical, column.dimension());
    int whole = (int) Math.floor(Math.log10(typical / scale.factor())) + 1;
    int most = Math.max(0, Math.min(MOST_DECIMALS, DIGITS - whole));
    int needed =
        Arrays.stream(sizes)
            .mapToInt(size -> decimalsOf(rounded(size / scale.factor(), most)))
            .max()
            .orElse(0);
    return new ColumnFormat(column, scale, needed);
  }

  /** The column's title, which may wrap anywhere but between a number and its unit. */
  String heading() {
    return column.title().replaceAll("(?<=\\d) ", "\u00A0");
  }

  public String cell(double value) {
    if (!Double.isFinite(value)) {
      return Figures.NONE;
    }
    if (column.flag()) {
      return value == 0 ? "no" : "yes";
    }
    String number = rounded(value / scale.factor(), decimals);
    int has = decimalsOf(number);
    String point = has == 0 && decimals > 0 ? "." : "";
    return Figures.signed(number + point + "0".repeat(Math.max(0, decimals - has)));
  }

  private static String rounded(double value, int decimals) {
    double shift = Math.pow(10, decimals);
    return Display.number(Math.rint(value * shift) / shift, ALL_DIGITS);
  }

  private static int decimalsOf(String number) {
    int point = number.indexOf('.');
    return point < 0 ? 0 : number.length() - point - 1;
  }
}
