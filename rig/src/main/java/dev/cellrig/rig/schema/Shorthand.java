package dev.cellrig.rig.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import dev.cellrig.scenarios.yaml.StrictYaml;
import java.util.List;

/**
 * Expands the short form in which schemas are kept into JSON Schema of draft 7, which every editor
 * reads. Written out, each key would take ten lines.
 *
 * <p>A shape is a sentence, which describes a single value, or a map with {@code about} and one of:
 *
 * <ul>
 *   <li>{@code keys}: a map's keys, or a list of such sets; {@code needs} names the required ones
 *   <li>{@code names}: the shape under keys that the user chooses, alone or beside {@code keys}
 *   <li>{@code list}, {@code some}: the shape of a list's items; with {@code some}, one may stand
 *       alone
 *   <li>{@code range}: the description of a {@code [low, high]}
 *   <li>{@code words}: a closed choice
 *   <li>{@code either}: alternatives
 *   <li>{@code use}: one of the file's {@code shapes}
 * </ul>
 */
final class Shorthand {
  /** Tells a schema that may be replaced from a user's file of the same name. */
  static final String MARK = "Written by cellrig, which replaces it. Do not edit.";

  private static final List<String> SHAPE_KEYS =
      List.of("about", "keys", "needs", "names", "list", "some", "range", "words", "either", "use");

  private final Problems problems;

  /** Whether {@code $name} may stand for a word or a range. */
  private final boolean parameters;

  /** Whether a key may be empty, to remove what the file inherits. */
  private final boolean removals;

  private Shorthand(Fields file, Problems problems) {
    this.problems = problems;
    this.parameters = file.optional("parameters", Fields::flag).orElse(false);
    this.removals = file.optional("removals", Fields::flag).orElse(false);
  }

  static ObjectNode expand(String name, String yaml) {
    Problems problems = new Problems();
    Fields file =
        new Fields(
            StrictYaml.parse(name, yaml, problems).mapping(),
            problems,
            List.of("title", "parameters", "removals", "shapes", "file"));
    Shorthand shorthand = new Shorthand(file, problems);
    ObjectNode schema =
        object()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("$comment", MARK)
            .put("title", file.required("title", Fields::label).orElse(""));
    file.required("file", shorthand::shape).ifPresent(schema::setAll);
    for (Node.Entry shape : file.entries("shapes")) {
      schema
          .withObjectProperty("definitions")
          .set(shape.key().value(), shorthand.shape(shape.value()));
    }
    problems.throwIfAny();
    return schema;
  }

  private ObjectNode shape(Node node) {
    if (node instanceof Node.Scalar) {
      return described(node).setAll(single());
    }
    Fields shape = new Fields(node.mapping(), problems, SHAPE_KEYS);
    return shape
        .node("about")
        .or(() -> shape.node("range"))
        .map(Shorthand::described)
        .orElseGet(Shorthand::object)
        .setAll(
            shape
                .optional("list", item -> list(shape(item)))
                .or(() -> shape.optional("some", item -> anyOf(shape(item), list(shape(item)))))
                .or(() -> shape.optional("range", about -> range()))
                .or(() -> shape.optional("words", this::words))
                .or(() -> shape.optional("either", this::either))
                .or(() -> shape.optional("use", Shorthand::reference))
                .orElseGet(() -> map(shape)));
  }

  private ObjectNode map(Fields shape) {
    ObjectNode map = object().put("type", "object");
    for (Node set : shape.optional("keys", Node::oneOrMore).orElse(List.of())) {
      set.mapping()
          .entries()
          .forEach(
              (key, entry) -> map.withObjectProperty("properties").set(key, value(entry.value())));
    }
    for (Node key : shape.optional("needs", Node::list).orElse(List.of())) {
      map.withArrayProperty("required").add(key.text().value());
    }
    return shape
        .optional("names", this::value)
        .map(any -> map.<ObjectNode>set("additionalProperties", any))
        .orElseGet(() -> map.put("additionalProperties", false));
  }

  private ObjectNode value(Node node) {
    ObjectNode value = shape(node);
    if (!removals) {
      return value;
    }
    ObjectNode outer = object();
    if (value.has("description")) {
      outer.set("description", value.remove("description"));
    }
    return outer.setAll(anyOf(value, object().put("type", "null")));
  }

  private ObjectNode either(Node shapes) {
    return anyOf(shapes.list().stream().map(this::shape).toArray(ObjectNode[]::new));
  }

  private ObjectNode range() {
    return orParameter(list(single()).put("minItems", 2).put("maxItems", 2));
  }

  private ObjectNode words(Node words) {
    ObjectNode choice = object();
    ArrayNode all = choice.putArray("enum");
    for (Node node : words.list()) {
      // An editor's YAML gives these their types before it validates.
      String word = node.text().value();
      if (word.matches("true|false")) {
        all.add(Boolean.parseBoolean(word));
      } else if (word.matches("[0-9]+")) {
        all.add(Integer.parseInt(word));
      } else {
        all.add(word);
      }
    }
    return orParameter(choice);
  }

  private ObjectNode orParameter(ObjectNode plain) {
    return parameters
        ? anyOf(plain, object().put("type", "string").put("pattern", "\\$[A-Za-z_{]"))
        : plain;
  }

  /** Draft 7 ignores whatever stands beside a reference, such as a description. */
  private static ObjectNode reference(Node name) {
    ObjectNode outer = object();
    outer.putArray("allOf").addObject().put("$ref", "#/definitions/" + name.text().value());
    return outer;
  }

  private static ObjectNode single() {
    ObjectNode single = object();
    single.putArray("type").add("string").add("number").add("boolean");
    return single;
  }

  private static ObjectNode list(ObjectNode item) {
    return object().put("type", "array").set("items", item);
  }

  private static ObjectNode anyOf(ObjectNode... alternatives) {
    ObjectNode any = object();
    any.putArray("anyOf").addAll(List.of(alternatives));
    return any;
  }

  private static ObjectNode described(Node sentence) {
    return object().put("description", Fields.label(sentence));
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
