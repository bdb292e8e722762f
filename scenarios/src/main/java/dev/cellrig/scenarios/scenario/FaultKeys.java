package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.faults.Fault;
import dev.cellrig.scenarios.faults.FaultKind;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.signals.Trips;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads what a {@code fault} step injects. Whether the bench can produce it is for the plan to say.
 */
final class FaultKeys {
  private static final List<String> RELAYS = List.of("bus", "bypass", "charge", Fault.CONTACTOR);

  private final Fields fields;
  private final Params params;
  private final Scope scope;
  private final FaultKind kind;

  FaultKeys(Fields fields, Node node, Params params, Scope scope) {
    this.fields = fields;
    this.params = params;
    this.scope = scope;
    this.kind = Fields.choice(params.text(node), FaultKind.values());
  }

  /** Every key that some kind of fault takes. */
  static Stream<String> all() {
    return Arrays.stream(FaultKind.values()).flatMap(FaultKeys::keys).distinct();
  }

  private static Stream<String> keys(FaultKind kind) {
    return Stream.concat(
        kind.place().keys().stream(), kind.sizes().stream().map(FaultKind.Size::key));
  }

  /** The name by which checks know it. */
  Text name() {
    return params.text(fields.node("name").or(() -> fields.node("fault")).orElseThrow());
  }

  Fault read() {
    List<String> own = keys(kind).toList();
    all()
        .filter(key -> fields.has(key) && !own.contains(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(
                  fields.at(key),
                  "%s has no \"%s\"; its keys are: %s"
                      .formatted(kind.label(), key, String.join(", ", own)));
            });
    String relay =
        kind.place() == FaultKind.Place.RELAY
            ? Fields.choice(needed("relay", "bypass"), RELAYS)
            : "";
    String target =
        switch (kind.place()) {
          case DEVICE -> device(true);
          case CIRCUIT -> device(false);
          case RELAY -> relay.equals(Fault.CONTACTOR) ? "" : device(true);
          case CHARGER -> "";
          case SENSOR -> Fields.choice(needed("signal", "voltage"), sensors());
          case LINK -> needed("instrument", "load").value().strip();
        };
    Map<String, Double> sizes = new TreeMap<>();
    kind.sizes().forEach(size -> sizes.put(size.key(), size(size, target)));
    return new Fault(name().value(), kind, target, relay, sizes);
  }

  /** In words, for the record. */
  String describe() {
    return "Fault "
        + kind.label()
        + keys(kind)
            .flatMap(
                key -> fields.node(key).stream().map(node -> ", " + key + " " + params.text(node)))
            .collect(Collectors.joining());
  }

  private String device(boolean needed) {
    List<String> ids = scope.roster().ids();
    if (ids.isEmpty() && fields.has("device")) {
      throw new BadInputException(
          fields.at("device"), "this bench has one device and no circuit; remove this key");
    }
    if (!fields.has("device") && (!needed || ids.size() <= 1)) {
      return needed ? String.join("", ids) : "";
    }
    return Fields.choice(needed("device", ids.get(0)), ids);
  }

  private List<String> sensors() {
    Stream<String> own =
        Stream.concat(Stream.of(""), scope.roster().ids().stream().map(id -> id + "."))
            .flatMap(
                prefix ->
                    Stream.of("voltage", "current", "temperature").map(signal -> prefix + signal));
    Stream<String> bms =
        scope.roster().channels().stream()
            .filter(c -> c.name().startsWith(Trips.BMS) && !c.dimension().equals(Dimension.NUMBER))
            .map(Channel::name);
    return Stream.concat(own, bms).toList();
  }

  private double size(FaultKind.Size size, String target) {
    Text example = Text.of(size.example(), fields.at());
    boolean ofSignal = size.example().isEmpty();
    Dimension wanted =
        ofSignal
            ? scope.term(Text.of(target, fields.at("signal"))).dimension()
            : Quantity.parse(example).dimension();
    wanted = wanted.equals(Dimension.TEMPERATURE) ? Dimension.TEMPERATURE_DIFFERENCE : wanted;
    Text text =
        size.isDefault() && !fields.has(size.key())
            ? example
            : needed(size.key(), ofSignal ? wanted.example() : size.example());
    double value =
        Quantity.parse(text).forCapacity(scope.ratings().capacityCoulombs()).in(wanted, text);
    if (ofSignal ? value == 0 : value <= 0) {
      throw text.error(
          ofSignal ? "a fault of zero changes nothing; give it a size" : "this must be above zero");
    }
    if (wanted.equals(Dimension.FRACTION) && value > 1) {
      throw text.error("this cannot be above 100 %");
    }
    return value;
  }

  private Text needed(String key, String example) {
    return params.text(
        fields
            .node(key)
            .orElseThrow(
                () ->
                    new BadInputException(
                        fields.at(),
                        "%s needs \"%s\", as in %s: %s"
                            .formatted(kind.label(), key, key, example))));
  }
}
