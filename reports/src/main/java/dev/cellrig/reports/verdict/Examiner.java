package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.expression.Criterion;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Check;
import java.util.List;
import java.util.stream.Stream;

/** One check, fed as the record streams by. */
interface Examiner {

  static Examiner of(Check check, Scope scope, List<String> tags, Incidents incidents) {
    Position at = Position.of("check " + Spelling.quote(check.name()));
    Text expect = Text.of(check.expect(), at);
    Check.Timed timed = check.timed();
    if (timed == null) {
      return new RunningCheck(check, Criterion.compile(expect, scope), tags);
    }
    Trigger trigger = new Trigger(Text.of(timed.after(), at), scope, tags, check.scope());
    return switch (timed.kind()) {
      case HAPPENS -> new ResponseCheck(check, timed, trigger, scope.condition(expect));
      case ALWAYS -> new AlwaysCheck(check, timed, trigger, scope.condition(expect), tags);
      case TRIP -> new TripCheck(check, timed, trigger, incidents);
    };
  }

  /** Takes a sample that stands for the {@code weightSeconds} before it. */
  void sample(double[] sample, double seconds, double weightSeconds, long tagBits);

  /** Its reducers that read a stream. */
  default Stream<Tally> over(String stream) {
    return Stream.of();
  }

  /** Once the record has gone by, marks the trips that it expects. */
  default void claimTrips() {}

  /** The result for what there is of the record. */
  CheckResult result(boolean whole, Bridges bridges);

  /** The result. A check can fail on part of a run, but can pass only on a {@code whole} one. */
  default CheckResult conclude(boolean whole, Bridges bridges) {
    CheckResult result = result(whole, bridges);
    return whole || result.verdict() != Verdict.PASS
        ? result
        : result.inconclusive(
            "it held for as long as there is a record, but that is not the whole test: "
                + result.message());
  }

  /** How it stands while the record goes on. It changes nothing. */
  default CheckResult soFar(Bridges bridges) {
    return result(false, bridges);
  }
}
