package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.signals.Trips;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.yaml.Fields;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Reads the checks that follow a condition through time: {@code expect} with {@code within}, {@code
 * always}, and {@code trip}.
 */
final class TimedKeys {
  static final List<String> KEYS = List.of("always", "trip", "after", "within", "from", "for");

  private final Fields fields;
  private final UnaryOperator<Text> forDevice;
  private final Params params;
  private final Scope scope;
  private final Check.Kind kind;

  /** {@code forDevice} puts a device's name in place of {@code each}. */
  TimedKeys(Fields fields, Params params, UnaryOperator<Text> forDevice, Scope scope) {
    this.fields = fields;
    this.params = params;
    this.forDevice = forDevice;
    this.scope = scope;
    this.kind =
        fields.has("trip")
            ? Check.Kind.TRIP
            : fields.has("always") ? Check.Kind.ALWAYS : Check.Kind.HAPPENS;
  }

  /**
   * The check, as yet under its statement as its name. An {@code after} that names a tag goes to
   * {@code tags}.
   */
  Check read(List<String> during, Consumer<Text> tags) {
    String main =
        switch (kind) {
          case HAPPENS -> "expect";
          case ALWAYS -> "always";
          case TRIP -> "trip";
        };
    List<String> own =
        kind == Check.Kind.ALWAYS
            ? List.of(main, "after", "from", "for", "during")
            : List.of(main, "after", "within");
    Stream.concat(KEYS.stream(), Stream.of("expect", "during"))
        .filter(key -> fields.has(key) && !own.contains(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(
                  fields.at(key),
                  "\"%s\" does not go with \"%s\" here; such a check takes: %s"
                      .formatted(key, main, String.join(", ", own)));
            });
    if (kind == Check.Kind.HAPPENS && !(fields.has("within") && fields.has("after"))) {
      throw new BadInputException(
          fields.at(),
          "say both when the time starts and how long it is, as in \"after: my-fault\" and \"within: 2 s\"");
    }
    Text expect =
        forDevice.apply(
            fields.required(main, params::text).orElseThrow(BadInputException::alreadyReported));
    String what =
        kind == Check.Kind.TRIP
            ? Fields.choice(expect, Trips.on(scope.roster()))
            : condition(expect);
    Optional<Text> after = fields.node("after").map(params::text).map(forDevice);
    after.ifPresent(
        text -> {
          if (text.value().matches("(?s).*[<>=≤≥≠].*")) {
            String unused = condition(text);
          } else {
            tags.accept(text);
          }
        });
    double from = seconds("from");
    Check.Timed timed =
        new Check.Timed(
            kind,
            after.map(text -> text.value().strip()).orElse(""),
            from,
            fields.has("for") ? from + seconds("for") : seconds("within"));
    return new Check(
        new Check("", what, during, null, timed).statement(), what, during, null, timed);
  }

  private String condition(Text text) {
    Claim unused = scope.condition(text);
    return text.value().strip();
  }

  private double seconds(String key) {
    return fields
        .node(key)
        .map(node -> Micros.seconds(EndKeys.duration(params.text(node))))
        .orElse(0.0);
  }
}
