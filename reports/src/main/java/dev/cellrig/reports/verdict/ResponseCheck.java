package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.units.Display;
import org.jspecify.annotations.Nullable;

/** Something must come to hold within a time of each trigger. */
final class ResponseCheck implements Examiner {
  private final Trigger trigger;
  private final Claim claim;
  private final Responses responses;
  private Trigger.@Nullable Moment waiting;
  private boolean held;
  private double lastSeconds = Double.NaN;

  ResponseCheck(Check check, Check.Timed timed, Trigger trigger, Claim claim) {
    this.trigger = trigger;
    this.claim = claim;
    this.responses = new Responses(check, timed, trigger);
  }

  @Override
  public void sample(double[] sample, double seconds, double weightSeconds, long tagBits) {
    Trigger.Moment moment = trigger.take(sample, seconds, tagBits);
    boolean holds = claim.holds(sample);
    if (moment != null && (held || (holds && Double.isNaN(lastSeconds)))) {
      responses.unclear(
          seconds,
          "it already held at "
              + Display.duration(moment.earliest())
              + ", so it is no response to anything");
    } else if (waiting == null) {
      waiting = moment;
    }
    if (waiting != null && holds) {
      responses.came(waiting, lastSeconds, seconds);
      waiting = null;
    }
    held = holds;
    lastSeconds = seconds;
  }

  @Override
  public CheckResult result(boolean whole, Bridges bridges) {
    if (waiting != null) {
      responses.neverCame(waiting, lastSeconds, whole);
    }
    return responses.worst(trigger.neverCame());
  }

  @Override
  public CheckResult soFar(Bridges bridges) {
    return responses.soFar();
  }
}
