package dev.cellrig.reports.print;

import dev.cellrig.reports.conformity.Attempt;
import dev.cellrig.reports.uncertainty.Measurand;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.scenarios.units.Display;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A measured value as the report states it: its uncertainty to two digits, and the value to the
 * same place (JCGM 100, 7.2.6).
 */
record Stated(Measurand measurand) {
  private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);
  private static final Map<String, String> SIGNS =
      Map.of("<=", "≤", ">=", "≥", "==", "=", "!=", "≠");

  /** The values of an attempt, in the order of its checks. */
  static List<Stated> of(Attempt attempt) {
    return attempt.appraisals().stream()
        .flatMap(appraisal -> appraisal.measurands().stream())
        .map(Stated::new)
        .toList();
  }

  /** The value of an attempt that decides it, or that comes nearest to doing so. */
  static Optional<Stated> deciding(Attempt attempt) {
    return attempt.appraisals().stream()
        .flatMap(
            appraisal ->
                appraisal.measurands().stream()
                    .filter(one -> one.zone().compareTo(appraisal.zone()) <= 0))
        .map(Stated::new)
        .max(Stated::byRisk);
  }

  static int byRisk(Stated one, Stated other) {
    return Comparator.comparing((Stated stated) -> stated.measurand.zone())
        .thenComparingDouble(stated -> -stated.room())
        .compare(one, other);
  }

  /** A state or a count that is as it must be tells less than a measured value beside it. */
  private double room() {
    CheckResult result = measurand.result();
    return measurand.budget().parts().isEmpty() || Double.isNaN(result.margin())
        ? Double.MAX_VALUE
        : result.margin()
            / Math.max(
                Double.MIN_NORMAL, Math.max(Math.abs(result.limit()), Math.abs(result.value())));
  }

  String check() {
    return measurand.result().check().name();
  }

  String value() {
    double value = measurand.result().value();
    double expanded = measurand.budget().expanded();
    if (!Double.isFinite(value) || !(expanded > 0)) {
      return shown(value, Display.digitsToTell(value, measurand.result().limit()))
          + (Double.isFinite(value) && Double.isNaN(expanded) ? " ± unknown" : "");
    }
    BigDecimal uncertainty = twoDigits(expanded);
    BigDecimal rounded =
        BigDecimal.valueOf(value / scale().factor())
            .setScale(uncertainty.scale(), RoundingMode.HALF_EVEN);
    return (rounded.toPlainString() + " ± " + uncertainty.toPlainString() + " " + scale().symbol())
        .strip();
  }

  String limit() {
    CheckResult result = measurand.result();
    return Double.isNaN(result.limit())
        ? "–"
        : SIGNS.getOrDefault(result.relation(), result.relation()) + " " + shown(result.limit(), 6);
  }

  String band() {
    return Double.isFinite(measurand.result().value())
            && Double.isFinite(measurand.result().limit())
        ? difference(measurand.band())
        : "–";
  }

  /** An uncertainty, in the value's unit. */
  String difference(double size) {
    return Double.isNaN(size)
        ? "unknown"
        : size == 0
            ? "0"
            : (twoDigits(size).toPlainString() + " " + scale().symbol().replace("°C", "K")).strip();
  }

  private BigDecimal twoDigits(double size) {
    // The first rounding keeps a double's last bit from rounding 0.3 up to 0.31.
    BigDecimal rounded =
        new BigDecimal(size / scale().factor(), new MathContext(6)).round(TWO_DIGITS_UP);
    return rounded.setScale(rounded.scale() + 2 - rounded.precision());
  }

  private String shown(double value, int digits) {
    return Double.isFinite(value)
        ? (Display.number(value / scale().factor(), digits) + " " + scale().symbol()).strip()
        : "no value";
  }

  private Display.Scale scale() {
    CheckResult result = measurand.result();
    return Display.scale(
        Double.isFinite(result.limit()) && result.limit() != 0 ? result.limit() : result.value(),
        result.dimension());
  }

  /** An expression with the signs that print has. */
  static String typeset(String expression) {
    return expression.replace("<=", "≤").replace(">=", "≥").replace("!=", "≠").replace("==", "=");
  }
}
