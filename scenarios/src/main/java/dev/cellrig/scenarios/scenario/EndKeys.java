package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.End;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Stop;
import dev.cellrig.scenarios.steps.Stops;
import dev.cellrig.scenarios.units.Tokens;
import dev.cellrig.scenarios.yaml.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say how a step ends: {@code for}, {@code until} and {@code time_limit}. */
final class EndKeys {

  private final Scope scope;

  EndKeys(Scope scope) {
    this.scope = scope;
  }

  /** Adds the keys to what a sentence has already said. */
  End read(Fields fields, End said, @Nullable Drive drive, Params params) {
    Optional<Long> duration =
        fields.optional(
            "for",
            node -> {
              if (said.isTimed()) {
                throw node.text().error("the step already has a duration; keep one");
              }
              return duration(params.text(node));
            });
    List<Stop> stops = new ArrayList<>(said.stops());
    Stops parser = new Stops(scope, drive);
    Optional<List<Stop>> more =
        fields.optional(
            "until",
            node ->
                params.resolve(node).atLeastOne().stream()
                    .flatMap(one -> parser.parse(one.text()).stream())
                    .toList());
    more.ifPresent(stops::addAll);
    Optional<Long> limit = fields.optional("time_limit", node -> duration(params.text(node)));
    if (fields.has("for") != duration.isPresent() || fields.has("until") != more.isPresent()) {
      throw BadInputException.alreadyReported();
    }
    return new End(
        duration.orElse(said.durationMicros()), List.copyOf(stops), limit.orElse(Micros.NEVER));
  }

  /** Gives a step that could go on for ever a time limit, unless it states one. */
  static End limited(End end, Setting setting, double defaultSeconds) {
    boolean bounded = end.isTimed() || setting.timed() || end.limitMicros() != Micros.NEVER;
    return bounded ? end : end.withLimit(Micros.of(defaultSeconds));
  }

  static long duration(Text text) {
    Tokens tokens = new Tokens(text);
    long micros = Micros.duration(tokens);
    tokens.expectEnd();
    return micros;
  }
}
