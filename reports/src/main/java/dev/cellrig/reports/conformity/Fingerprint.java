package dev.cellrig.reports.conformity;

import dev.cellrig.reports.record.Sha256;
import dev.cellrig.scenarios.input.Decoding;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.yaml.Node;
import dev.cellrig.scenarios.yaml.StrictYaml;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a run's input files are, whatever they are called and whichever instruments it used.
 *
 * @param scenario the hashes of the scenario and of all that it reads
 * @param design those of the device files
 * @param circuit how a bench connects the devices, in one spelling; empty without a circuit
 * @param serials those that a bench gives its devices
 */
public record Fingerprint(
    List<String> scenario, List<String> design, String circuit, List<String> serials) {
  private static final int MOST_YAML_BYTES = 1 << 20;
  // Every profile has one of these, and no device file does.
  private static final Set<String> OF_AN_INSTRUMENT = Set.of("points", "extends");

  /** {@code inputs} are by their paths below a run's {@code inputs/}. */
  public static Fingerprint of(Map<String, byte[]> inputs) {
    Set<String> scenario = new TreeSet<>();
    Set<String> design = new TreeSet<>();
    Set<String> serials = new TreeSet<>();
    StringBuilder circuit = new StringBuilder();
    new TreeMap<>(inputs)
        .forEach(
            (path, bytes) -> {
              // A scenario that names its own bench keeps it in its folder, so only content tells
              // them apart.
              Map<String, Node.Entry> keys = keys(path, bytes);
              if (keys.isEmpty() || keys.containsKey("steps")) {
                scenario.add(Sha256.of(bytes));
              } else if (keys.containsKey("devices")) {
                Optional<Node> connections = value(keys, "circuit");
                connections.ifPresent(node -> circuit.append(spelling(node)));
                new TreeMap<>(entries(value(keys, "devices")))
                    .forEach(
                        (name, entry) -> {
                          Map<String, Node.Entry> device = entries(Optional.of(entry.value()));
                          value(device, "serial")
                              .ifPresent(serial -> serials.add(serial.text().value().strip()));
                          value(device, "mode")
                              .map(Fingerprint::spelling)
                              .filter(mode -> !mode.equals("normal"))
                              .ifPresent(mode -> circuit.append(name).append('=').append(mode));
                        });
              } else if (Collections.disjoint(keys.keySet(), OF_AN_INSTRUMENT)
                  && !path.startsWith("actual/")) {
                design.add(Sha256.of(bytes));
              }
            });
    return new Fingerprint(
        List.copyOf(scenario), List.copyOf(design), circuit.toString(), List.copyOf(serials));
  }

  /** None for a file that is no YAML map, such as a profile. */
  private static Map<String, Node.Entry> keys(String path, byte[] bytes) {
    Problems ignored = new Problems();
    return bytes.length > MOST_YAML_BYTES
        ? Map.of()
        : entries(
            ignored.attempt(
                () -> StrictYaml.parse(path, Decoding.text(bytes, path, ignored), ignored)));
  }

  private static Map<String, Node.Entry> entries(Optional<Node> node) {
    return node.filter(Node.Mapping.class::isInstance)
        .map(map -> map.mapping().entries())
        .orElse(Map.of());
  }

  private static Optional<Node> value(Map<String, Node.Entry> entries, String key) {
    return Optional.ofNullable(entries.get(key)).map(Node.Entry::value);
  }

  private static String spelling(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.content().value().replace(" ", "");
    }
    return node instanceof Node.Sequence list
        ? list.items().stream()
            .map(Fingerprint::spelling)
            .collect(Collectors.joining(",", "[", "]"))
        : new TreeMap<>(node.mapping().entries())
            .values().stream()
                .map(entry -> entry.key().value() + ":" + spelling(entry.value()))
                .collect(Collectors.joining(",", "{", "}"));
  }
}
