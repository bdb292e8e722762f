package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Node;
import dev.cellrig.scenarios.yaml.StrictYaml;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A profile's YAML as its keys are read: with what it {@code extends} merged in, and its {@code
 * params} put in.
 */
final class ProfileText {
  private static final int MOST_DEPTH = 4;
  private static final Pattern REFERENCE = Pattern.compile("\\$([A-Za-z_][A-Za-z0-9_]*)");

  private ProfileText() {}

  /** {@code given} are the values that the bench gives for parameters. */
  static Node.Mapping read(
      Source source, Collection<Node.Entry> given, Inputs inputs, Problems problems) {
    Node.Mapping merged = extended(source, 0, inputs, problems);
    Node.Entry declared = merged.entries().get("params");
    Map<String, String> params = new LinkedHashMap<>();
    Map<String, Position> places = new HashMap<>();
    if (declared != null) {
      declared
          .value()
          .mapping()
          .entries()
          .forEach((name, entry) -> params.put(name, entry.value().text().value()));
    }
    for (Node.Entry entry : given) {
      String name = entry.key().value();
      if (!params.containsKey(name)) {
        problems.add(
            entry.key().start(),
            "the profile has no parameter "
                + Spelling.quote(name)
                + Spelling.suggest(name, params.keySet()));
      } else if (!entry.value().text().value().matches("[\\w.-]{1,40}")) {
        // It goes into commands, where anything else could start another one.
        problems.add(entry.value().at(), "a profile's parameter is one word or number");
      } else {
        params.put(name, entry.value().text().value());
        places.put(name, entry.value().at());
      }
    }
    return substituted(merged, params, places).mapping();
  }

  private static Node.Mapping extended(Source source, int depth, Inputs inputs, Problems problems) {
    Node.Mapping own = StrictYaml.read(source, inputs, problems);
    Node.Entry parent = own.entries().get("extends");
    if (parent == null) {
      return own;
    }
    Text name = parent.value().text();
    if (depth == MOST_DEPTH) {
      throw name.error(
          "profiles extend one another past the limit of "
              + MOST_DEPTH
              + " levels; does one extend itself?");
    }
    Source base = Library.INSTRUMENTS.find(name.value(), source, name.start());
    return merged(extended(base, depth + 1, inputs, problems), own, true);
  }

  /** A section's entries replace those of the same name; an empty one takes the entry away. */
  private static Node.Mapping merged(Node.Mapping base, Node.Mapping own, boolean top) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>(base.entries());
    own.entries()
        .forEach(
            (key, entry) -> {
              Node.Entry old = entries.get(key);
              if (old != null
                  && entry.value() instanceof Node.Scalar scalar
                  && scalar.content().value().isEmpty()) {
                entries.remove(key);
              } else if (top
                  && old != null
                  && old.value() instanceof Node.Mapping a
                  && entry.value() instanceof Node.Mapping b) {
                entries.put(key, new Node.Entry(entry.key(), merged(a, b, false)));
              } else {
                entries.put(key, entry);
              }
            });
    return new Node.Mapping(own.at(), entries);
  }

  /** An error in a value that the bench has a part in is shown at that part, by {@code places}. */
  private static Node substituted(
      Node node, Map<String, String> params, Map<String, Position> places) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.at(), list.items().stream().map(item -> substituted(item, params, places)).toList());
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      mapping
          .entries()
          .forEach(
              (key, entry) ->
                  entries.put(
                      key,
                      new Node.Entry(entry.key(), substituted(entry.value(), params, places))));
      return new Node.Mapping(mapping.at(), entries);
    }
    Text text = ((Node.Scalar) node).content();
    String value =
        REFERENCE
            .matcher(text.value())
            .replaceAll(
                found -> {
                  String name = found.group(1);
                  if (!params.containsKey(name)) {
                    throw text.error(
                        found.start(),
                        "unknown parameter "
                            + Spelling.quote(name)
                            + Spelling.suggest(name, params.keySet()));
                  }
                  return Matcher.quoteReplacement(params.get(name));
                });
    Position at =
        REFERENCE
            .matcher(text.value())
            .results()
            .map(found -> places.get(found.group(1)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(text.start());
    return value.equals(text.value()) ? node : new Node.Scalar(new Text(value, offset -> at, ""));
  }
}
