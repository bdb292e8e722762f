package dev.cellrig.reports.print;

import dev.cellrig.reports.conformity.Attempt;
import dev.cellrig.reports.conformity.Conformity;
import dev.cellrig.reports.conformity.DecisionRule;
import dev.cellrig.reports.conformity.Finding;
import dev.cellrig.reports.conformity.Requirement;
import dev.cellrig.reports.uncertainty.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One requirement as the template shows it. */
record FindingView(Finding finding) {

  /** The attempt that came nearest to failing, with the value that did. */
  record Nearest(Attempt attempt, Stated stated) {}

  Requirement requirement() {
    return finding.requirement();
  }

  Optional<Nearest> nearest() {
    return finding.attempts().stream()
        .filter(attempt -> attempt.conformity().isPresent())
        .flatMap(
            attempt ->
                Stated.deciding(attempt).map(stated -> new Nearest(attempt, stated)).stream())
        .max(
            Comparator.comparing((Nearest one) -> one.attempt.conformity().orElseThrow())
                .thenComparing(Nearest::stated, Stated::byRisk));
  }

  /** What the matrix says where there is no value. */
  String withoutValue() {
    return finding.samples() == 0
        ? "no evidence"
        : finding.conformity() == Conformity.FAIL ? "see its runs" : "answered yes";
  }

  /** Whether a value needs its check's name beside it. */
  boolean hasSeveralChecks() {
    return requirement().checks().size() > 1;
  }

  List<String> criteria() {
    return requirement().checks().isEmpty()
        ? List.of("The answer is yes to: " + requirement().observation())
        : requirement().checks().stream()
            .map(
                check ->
                    (hasSeveralChecks() ? check.name() + ": " : "")
                        + Stated.typeset(check.statement())
                        + (check.during().isEmpty()
                            ? ""
                            : ", during " + String.join(", ", check.during())))
            .toList();
  }

  String rule() {
    return requirement().rule().label()
        + (requirement().rule() == DecisionRule.SIMPLE
            ? ""
            : ", with a guard band of "
                + (requirement().guardBand().isEmpty()
                    ? "the expanded uncertainty"
                    : requirement().guardBand()));
  }

  String band(Stated stated) {
    return requirement().rule() == DecisionRule.SIMPLE ? "none" : stated.band();
  }

  static String distribution(Budget.Part part) {
    return part.cause() == Budget.Cause.CALIBRATION ? "normal, k = 2" : "rectangular";
  }

  static String cause(Budget.Part part) {
    return switch (part.cause()) {
      case GAIN -> "accuracy, as a gain";
      case OFFSET -> "accuracy, as an offset";
      case SCATTER -> "accuracy, as scatter";
      case CALIBRATION -> "calibration";
      case RESOLUTION -> "interval between rows";
    };
  }
}
