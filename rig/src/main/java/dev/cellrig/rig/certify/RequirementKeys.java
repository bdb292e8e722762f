package dev.cellrig.rig.certify;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.conformity.DecisionRule;
import dev.cellrig.reports.conformity.Requirement;
import dev.cellrig.reports.uncertainty.Propagation;
import dev.cellrig.reports.uncertainty.Question;
import dev.cellrig.scenarios.expression.Criterion;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.expression.Variable;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads what a requirement asks of its test's record. */
final class RequirementKeys {
  static final List<String> KEYS =
      List.of(
          "id",
          "text",
          "source",
          "scenario",
          "set",
          "temperature",
          "free",
          "check",
          "expect",
          "during",
          "observation",
          "samples",
          "rule",
          "guard_band");
  private static final List<String> EVIDENCE = List.of("check", "expect", "observation");
  private static final int MOST_SAMPLES = 100;

  private final Fields fields;
  private final Procedure procedure;
  private final Scope scope;

  RequirementKeys(Fields fields, Procedure procedure) {
    this.fields = fields;
    this.procedure = procedure;
    this.scope = Propagation.scope(procedure.manifest());
  }

  static DecisionRule rule(Node node) {
    List<String> labels = Arrays.stream(DecisionRule.values()).map(DecisionRule::label).toList();
    return DecisionRule.valueOf(
        Fields.choice(node.text(), labels).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  Requirement read(String id, String text, String source, DecisionRule usual) {
    if (EVIDENCE.stream().filter(fields::has).count() != 1) {
      throw new BadInputException(
          fields.at(),
          "say what shows this requirement to be met, with just one of: "
              + String.join(", ", EVIDENCE));
    }
    if (fields.has("during") && !fields.has("expect")) {
      throw new BadInputException(
          fields.at("during"), "this narrows an \"expect\"; a scenario's check has its own");
    }
    List<Check> checks =
        fields
            .optional("check", this::named)
            .or(() -> fields.optional("expect", node -> List.of(own(id, node))))
            .orElse(List.of());
    DecisionRule rule = fields.optional("rule", RequirementKeys::rule).orElse(usual);
    return new Requirement(
        id,
        text,
        source,
        procedure.setup(),
        choices("free", List.copyOf(procedure.setup().params().keySet())),
        checks,
        fields
            .optional("observation", node -> Fields.choice(node.text(), procedure.questions()))
            .orElse(""),
        fields.optional("samples", node -> Fields.count(node.text(), 1, MOST_SAMPLES)).orElse(1),
        rule,
        fields.optional("guard_band", node -> guardBand(node, rule, checks)).orElse(""));
  }

  private List<String> choices(String key, List<String> known) {
    return fields
        .optional(
            key,
            list ->
                list.atLeastOne().stream().map(node -> Fields.choice(node.text(), known)).toList())
        .orElse(List.of());
  }

  /** The name of a check on {@code each} device stands for all of them. */
  private List<Check> named(Node names) {
    Map<String, List<Check>> byName = new LinkedHashMap<>();
    for (Check check : procedure.setup().checks()) {
      procedure.manifest().roster().ids().stream()
          .filter(id -> check.name().endsWith(": " + id))
          .findFirst()
          .ifPresent(
              id ->
                  byName
                      .computeIfAbsent(
                          check.name().substring(0, check.name().lastIndexOf(": ")),
                          key -> new ArrayList<>())
                      .add(check));
      byName.computeIfAbsent(check.name(), key -> new ArrayList<>()).add(check);
    }
    return names.atLeastOne().stream()
        .map(
            name ->
                byName.containsKey(name.text().value())
                    ? name.text().value()
                    : Fields.choice(name.text(), List.copyOf(byName.keySet())))
        .flatMap(name -> requireNonNull(byName.get(name)).stream())
        .distinct()
        .toList();
  }

  private Check own(String id, Node expect) {
    List<String> during = choices("during", procedure.manifest().tags());
    Criterion criterion = Criterion.compile(expect.text(), scope);
    if (!during.isEmpty()
        && criterion.reductions().stream()
            .anyMatch(reduction -> !reduction.stream().equals(Variable.SAMPLES))) {
      throw new BadInputException(
          fields.at("during"), "this narrows samples, and not the rows of an analysis; remove it");
    }
    return new Check(id, Fields.label(expect), during, null);
  }

  private String guardBand(Node node, DecisionRule rule, List<Check> checks) {
    Quantity band = Quantity.parse(node.text());
    if (rule == DecisionRule.SIMPLE || fields.has("observation")) {
      throw node.text()
          .error("neither the simple rule nor an observation has a guard band; remove it");
    }
    if (band.value() <= 0) {
      throw node.text().error("this must be above zero; for no guard band, use \"rule: simple\"");
    }
    List<Dimension> dimensions =
        checks.stream()
            .flatMap(check -> new Question(check, Optional.empty()).dimensions(scope).stream())
            .toList();
    if (band.dimension().equals(Dimension.C_RATE)
        || (!checks.isEmpty() && dimensions.stream().noneMatch(band.dimension()::matches))) {
      throw node.text()
          .error(
              "a guard band has the unit of the value that is checked, and this is "
                  + band.dimension().noun());
    }
    return node.text().value().strip();
  }
}
