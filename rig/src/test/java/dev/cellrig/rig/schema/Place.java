package dev.cellrig.rig.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A map or a chosen word in an example, with the part of the schema that governs it. */
record Place(Example example, JsonPointer pointer, JsonNode rule) {
  static final String PLANTED = "zzzzzzzz";

  static List<Place> in(Example example, JsonNode schema) {
    List<Place> places = new ArrayList<>();
    new Place(example, JsonPointer.empty(), schema).collect(schema, places);
    return places;
  }

  /** The keys or the words that a rule knows. */
  static Set<String> known(JsonNode rule) {
    Set<String> known = new TreeSet<>();
    rule.path("properties").fieldNames().forEachRemaining(known::add);
    rule.path("enum").forEach(word -> known.add(word.asText()));
    return known;
  }

  /** Whether a rule refuses what it does not know. */
  static boolean isClosed(JsonNode rule) {
    return rule.has("enum") || rule.path("additionalProperties").isBoolean();
  }

  /** The example with an unknown key or word here. */
  JsonNode planted() {
    JsonNode copy = example.tree().deepCopy();
    if (copy.at(pointer) instanceof ObjectNode map) {
      map.put(PLANTED, "1");
    } else if (copy.at(pointer.head()) instanceof ObjectNode parent) {
      parent.put(pointer.last().getMatchingProperty(), PLANTED);
    } else {
      copy.withArray(pointer.head()).set(pointer.last().getMatchingIndex(), PLANTED);
    }
    return copy;
  }

  @Override
  public String toString() {
    return example.name() + " at " + pointer;
  }

  private void collect(JsonNode schema, List<Place> places) {
    JsonNode value = example.tree().at(pointer);
    for (JsonNode fit :
        alternatives(rule, schema).filter(one -> fits(value, one)).limit(1).toList()) {
      if (value.isArray()) {
        for (int i = 0; i < value.size(); i++) {
          new Place(example, pointer.appendIndex(i), fit.get("items")).collect(schema, places);
        }
      } else {
        places.add(new Place(example, pointer, fit));
      }
      for (Map.Entry<String, JsonNode> entry : value.properties()) {
        JsonNode named = fit.path("properties").path(entry.getKey());
        new Place(
                example,
                pointer.appendProperty(entry.getKey()),
                named.isMissingNode() ? fit.get("additionalProperties") : named)
            .collect(schema, places);
      }
    }
  }

  private static Stream<JsonNode> alternatives(JsonNode rule, JsonNode schema) {
    if (rule.has("allOf")) {
      return alternatives(schema.at(rule.at("/allOf/0/$ref").asText().substring(1)), schema);
    }
    return rule.has("anyOf")
        ? rule.get("anyOf").valueStream().flatMap(one -> alternatives(one, schema))
        : Stream.of(rule);
  }

  private static boolean fits(JsonNode value, JsonNode rule) {
    if (!value.isObject()) {
      return rule.has(value.isArray() ? "items" : "enum");
    }
    return rule.has("additionalProperties")
        && rule.path("required").valueStream().allMatch(key -> value.has(key.asText()))
        && (!isClosed(rule)
            || value
                .propertyStream()
                .allMatch(entry -> rule.get("properties").has(entry.getKey())));
  }
}
