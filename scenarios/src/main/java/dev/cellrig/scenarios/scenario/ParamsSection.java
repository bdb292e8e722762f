package dev.cellrig.scenarios.scenario;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a file's {@code params} and {@code variants}, with the values that its caller gives. */
final class ParamsSection {
  private static final String VARIANT = "variant";

  private ParamsSection() {}

  /**
   * The parameters in force in the file. A given value beats the variant's, which beats the
   * default.
   *
   * @param inherited those of the including file, which this one sees unless it declares its own
   * @param given from {@code --set} or {@code with}
   * @param givenAreFinal whether the giver has already put its own parameters into those
   */
  static Params read(
      Fields file,
      Params inherited,
      List<Node.Entry> given,
      boolean givenAreFinal,
      Problems problems) {
    Map<String, Node.Entry> declared = entries(file, "params");
    Map<String, Node.Entry> variants = entries(file, "variants");
    Set<String> known = new LinkedHashSet<>(declared.keySet());
    variants.values().forEach(variant -> byName(variantValues(variant, problems), known, problems));
    if (!variants.isEmpty()) {
      known.add(VARIANT);
    }
    Map<String, Node> chosen = byName(given, known, problems);

    Set<String> finals = givenAreFinal ? Set.copyOf(chosen.keySet()) : Set.of();
    Params params = inherited;
    if (!variants.isEmpty()) {
      List<String> names = List.copyOf(variants.keySet());
      Node.Entry variant =
          requireNonNull(
              variants.get(
                  Optional.ofNullable(chosen.get(VARIANT))
                      .flatMap(node -> problems.attempt(() -> Fields.choice(node.text(), names)))
                      .orElse(names.get(0))));
      variantValues(variant, problems).forEach(e -> chosen.putIfAbsent(e.key().value(), e.value()));
      params =
          params.with(
              Text.of(VARIANT, variant.key().start()), Optional.of(new Node.Scalar(variant.key())));
    }
    for (Node.Entry param : declared.values()) {
      Node value = chosen.getOrDefault(param.key().value(), param.value());
      Params earlier = params;
      params =
          params.with(
              param.key(),
              finals.contains(param.key().value())
                  ? Optional.of(value)
                  : problems.attempt(() -> earlier.resolve(value)));
    }
    return params;
  }

  private static Map<String, Node.Entry> entries(Fields file, String key) {
    return file.optional(key, node -> node.mapping().entries()).orElse(Map.of());
  }

  private static List<Node.Entry> variantValues(Node.Entry variant, Problems problems) {
    return problems
        .attempt(() -> List.copyOf(variant.value().mapping().entries().values()))
        .orElse(List.of());
  }

  private static Map<String, Node> byName(
      List<Node.Entry> values, Set<String> known, Problems problems) {
    Map<String, Node> byName = new HashMap<>();
    for (Node.Entry entry : values) {
      String name = entry.key().value();
      if (!known.contains(name)) {
        problems.add(
            entry.key().start(),
            "the scenario has no parameter "
                + Spelling.quote(name)
                + Spelling.suggest(name, known));
      } else if (byName.put(name, entry.value()) != null) {
        problems.add(entry.key().start(), Spelling.quote(name) + " is set twice; keep one");
      }
    }
    return byName;
  }
}
