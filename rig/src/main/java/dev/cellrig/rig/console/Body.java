package dev.cellrig.rig.console;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.record.Json;
import dev.cellrig.scenarios.input.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request's JSON object. A key that is not known is refused, so none is ever passed over. */
final class Body {
  static final int MOST_BYTES = 1 << 20;
  private static final int MOST_VALUE_CHARACTERS = 1000;
  private static final int MOST_PARAMS = 200;

  private final JsonNode json;

  Body(String text, String... keys) {
    try {
      json =
          Json.MAPPER
              .reader()
              .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .readTree(text.isBlank() ? "{}" : text);
    } catch (JacksonException e) {
      throw new Refusal(400, "the body is not JSON: " + Spelling.oneLine(e.getOriginalMessage()));
    }
    if (!json.isObject()) {
      throw new Refusal(400, "the body must be a JSON object");
    }
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      if (!List.of(keys).contains(entry.getKey())) {
        throw new Refusal(
            400,
            "unknown key "
                + Spelling.quote(entry.getKey())
                + Spelling.suggest(entry.getKey(), List.of(keys)));
      }
    }
  }

  /** A short text; empty if it is missing or blank. */
  Optional<String> word(String key) {
    return Optional.of(json.path(key))
        .filter(node -> !node.isMissingNode() && !node.isNull())
        .map(node -> word(key, node))
        .filter(text -> !text.isBlank());
  }

  String required(String key) {
    return word(key).orElseThrow(() -> new Refusal(400, Spelling.quote(key) + " is missing"));
  }

  private static String word(String key, JsonNode node) {
    if (!node.isValueNode()
        || node.isNull()
        || node.asText().length() > MOST_VALUE_CHARACTERS
        || node.asText().chars().anyMatch(Character::isISOControl)) {
      throw new Refusal(
          400,
          "%s must be one line of at most %s characters"
              .formatted(Spelling.quote(key), MOST_VALUE_CHARACTERS));
    }
    return node.asText();
  }

  /** A file's whole text. */
  Optional<String> text(String key) {
    if (json.has(key) && !json.get(key).isTextual()) {
      throw new Refusal(400, Spelling.quote(key) + " must be a string");
    }
    return Optional.ofNullable(json.path(key).textValue());
  }

  boolean flag(String key) {
    if (json.has(key) && !json.get(key).isBoolean()) {
      throw new Refusal(400, Spelling.quote(key) + " must be true or false");
    }
    return json.path(key).booleanValue();
  }

  int number(String key) {
    if (!json.path(key).isInt()) {
      throw new Refusal(400, Spelling.quote(key) + " must be a whole number");
    }
    return json.path(key).intValue();
  }

  /** An object's entries, each as {@code name=value}. */
  List<String> settings(String key) {
    if ((json.has(key) && !json.get(key).isObject()) || json.path(key).size() > MOST_PARAMS) {
      throw new Refusal(
          400,
          "%s must be an object of at most %s names and values"
              .formatted(Spelling.quote(key), MOST_PARAMS));
    }
    return json.path(key)
        .propertyStream()
        .map(
            entry -> {
              if (!entry.getKey().matches("\\w{1,100}")) {
                throw new Refusal(400, Spelling.quote(entry.getKey()) + " is no parameter's name");
              }
              return entry.getKey() + "=" + word(entry.getKey(), entry.getValue());
            })
        .toList();
  }
}
