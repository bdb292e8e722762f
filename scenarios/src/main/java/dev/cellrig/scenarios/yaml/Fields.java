package dev.cellrig.scenarios.yaml;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads a map whose keys are known. A bad value is recorded as a problem and read as absent, so
 * that a loader can go on and find the file's other errors.
 */
public final class Fields {
  private static final int MOST_LABEL_CHARACTERS = 1000;

  private final Node.Mapping mapping;
  private final Problems problems;
  private final Set<String> misspelt = new HashSet<>();

  /** Reports each key that is not one of {@code keys}. */
  public Fields(Node.Mapping mapping, Problems problems, List<String> keys) {
    this.mapping = mapping;
    this.problems = problems;
    for (Node.Entry entry : mapping.entries().values()) {
      String key = entry.key().value();
      if (!keys.contains(key)) {
        problems.add(
            entry.key().start(),
            "unknown key " + Spelling.quote(key) + Spelling.suggest(key, keys, keys.size()));
        Spelling.nearest(key, keys).ifPresent(misspelt::add);
      }
    }
  }

  public Position at() {
    return mapping.at();
  }

  /** The place of a key's value, or of the map if the key is absent. */
  public Position at(String key) {
    return node(key).map(Node::at).orElse(mapping.at());
  }

  public boolean has(String key) {
    return mapping.entries().containsKey(key);
  }

  /** A key's value, as it stands. */
  public Optional<Node> node(String key) {
    return Optional.ofNullable(mapping.entries().get(key)).map(Node.Entry::value);
  }

  /** Reads a key that may be absent. The reader throws {@link BadInputException} to refuse it. */
  public <T> Optional<T> optional(String key, Function<Node, T> reader) {
    return node(key).flatMap(node -> problems.attempt(() -> reader.apply(node)));
  }

  /** Reads a key that must be there. Empty means that a problem has been recorded. */
  public <T> Optional<T> required(String key, Function<Node, T> reader) {
    if (!has(key) && !misspelt.contains(key)) {
      problems.addAnother(mapping.at(), "the key \"" + key + "\" is missing here; add it");
    }
    return optional(key, reader);
  }

  /** Reads a whole number within bounds. */
  public static int count(Text text, int least, int most) {
    String digits = text.value().strip();
    if (digits.matches("[0-9]{1,10}")) {
      long count = Long.parseLong(digits);
      if (count >= least && count <= most) {
        return (int) count;
      }
    }
    throw text.error(
        "expected a whole number from %s to %s, but found %s"
            .formatted(least, most, Spelling.quote(digits)));
  }

  /** Reads one of a few words, in any letter case. */
  public static String choice(Text text, List<String> words) {
    String word = text.value().strip();
    return words.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                text.error(
                    "unknown value " + Spelling.quote(word) + Spelling.suggest(word, words)));
  }

  /** Reads a name or a description, which stays as written. */
  public static String label(Node node) {
    Text text = node.text();
    if (text.value().length() > MOST_LABEL_CHARACTERS) {
      throw text.error("this is longer than the limit of " + MOST_LABEL_CHARACTERS + " characters");
    }
    return text.value().strip();
  }

  /** Reads {@code true} or {@code false}. */
  public static boolean flag(Node node) {
    return choice(node.text(), List.of("true", "false")).equals("true");
  }

  /** Reads the lower-case name of one of an enum's values. */
  public static <E extends Enum<E>> E choice(Text text, E[] values) {
    List<String> names = Arrays.stream(values).map(v -> v.name().toLowerCase(Locale.ROOT)).toList();
    return values[names.indexOf(choice(text, names))];
  }

  /** Reads a key that holds a map with known keys. An absent one reads as empty. */
  public Fields section(String key, List<String> keys) {
    return new Fields(
        optional(key, Node::mapping).orElse(new Node.Mapping(at(key), Map.of())), problems, keys);
  }

  /** The entries of a key that holds a map whose keys the user chooses. */
  public Collection<Node.Entry> entries(String key) {
    return optional(key, node -> node.mapping().entries().values()).orElse(List.of());
  }
}
