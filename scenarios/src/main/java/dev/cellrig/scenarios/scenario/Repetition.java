package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.steps.End;
import dev.cellrig.scenarios.steps.Step;
import dev.cellrig.scenarios.steps.Stop;
import dev.cellrig.scenarios.steps.Stops;
import dev.cellrig.scenarios.units.Tokens;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How often a {@code repeat} block runs: its value, together with the keys beside it. */
record Repetition(long passes, @Nullable Claim onlyWhile, End end) {

  private static final int MOST_PASSES = 1_000_000_000;
  private static final Pattern CONDITION = Pattern.compile("(?i)\\s*(until|while)\\b");

  /**
   * Reads a count, {@code forever}, {@code until …} or {@code while …}; the last two may be maps.
   */
  static Repetition read(
      Node times, Fields keys, End keyed, Setting setting, Scope scope, Problems problems) {
    Params params = setting.params();
    Optional<Text> onlyWhile = keys.optional("while", params::text);
    Optional<Text> until = Optional.empty();
    Optional<Text> ownWhile = Optional.empty();
    long passes = Step.Block.ENDLESS;
    if (times instanceof Node.Mapping mapping) {
      Fields inner = new Fields(mapping, problems, List.of("until", "while"));
      until = inner.node("until").map(params::text);
      ownWhile = inner.node("while").map(params::text);
    } else {
      Text text = params.text(times);
      Matcher condition = CONDITION.matcher(text.value());
      if (condition.lookingAt()) {
        Optional<Text> rest = Optional.of(text.part(condition.end(), text.value().length()));
        boolean isUntil = condition.group(1).equalsIgnoreCase("until");
        until = rest.filter(r -> isUntil);
        ownWhile = rest.filter(r -> !isUntil);
      } else if (!text.value().strip().equalsIgnoreCase("forever")) {
        passes = Fields.count(text, 1, MOST_PASSES);
      }
    }
    if (onlyWhile.isPresent() && ownWhile.isPresent()) {
      throw onlyWhile.get().error("the loop has two \"while\" conditions; join them with \"and\"");
    }
    List<Stop> stops = new ArrayList<>(keyed.stops());
    until.ifPresent(text -> stops.addAll(new Stops(scope, null).parse(text)));
    End end = new End(keyed.durationMicros(), List.copyOf(stops), keyed.limitMicros());
    Claim claim =
        (ownWhile.isPresent() ? ownWhile : onlyWhile)
            .map(text -> condition(text, scope))
            .orElse(null);
    if (passes == Step.Block.ENDLESS
        && claim == null
        && end.isOpen()
        && !setting.stopped()
        && !setting.timed()) {
      throw new BadInputException(
          times.at(), "nothing ends this loop; give a count, \"until\", \"while\" or \"for\"");
    }
    return new Repetition(passes, claim, end);
  }

  private static Claim condition(Text text, Scope scope) {
    Tokens tokens = new Tokens(text);
    Claim claim = scope.condition(tokens);
    tokens.expectEnd();
    return claim;
  }
}
