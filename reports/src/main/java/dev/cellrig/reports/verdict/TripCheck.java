package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.signals.Trips;
import java.util.ArrayList;
import java.util.List;

/** A named trip must follow each trigger, perhaps within a time. */
final class TripCheck implements Examiner {
  private final String name;
  private final Trigger trigger;
  private final Incidents incidents;
  private final Responses responses;
  private final List<Trigger.Moment> moments = new ArrayList<>();
  private final List<Trigger.Moment> unanswered = new ArrayList<>();
  private double lastSeconds;

  TripCheck(Check check, Check.Timed timed, Trigger trigger, Incidents incidents) {
    this.name = check.expect();
    this.trigger = trigger;
    this.incidents = incidents;
    this.responses = new Responses(check, timed, trigger);
  }

  @Override
  public void sample(double[] sample, double seconds, double weightSeconds, long tagBits) {
    Trigger.Moment moment = trigger.take(sample, seconds, tagBits);
    lastSeconds = seconds;
    if (moment != null && moments.size() < Incidents.MOST) {
      moments.add(moment);
    } else if (moment != null) {
      responses.unclear(
          seconds, "this passes the limit of " + Incidents.MOST + " times that a trip is expected");
    }
  }

  /**
   * A condition that flickers on a noisy reading gives several triggers before one trip. They count
   * from the first, which is the longest time. Those after the last trip are left unanswered.
   */
  @Override
  public void claimTrips() {
    int next = 0;
    for (Incidents.Trip trip : incidents.trips()) {
      if (next < moments.size()
          && Trips.matches(name, trip.name())
          && trip.timeSeconds() > moments.get(next).earliest()) {
        incidents.expect(trip);
        responses.came(moments.get(next), trip.fromSeconds(), trip.timeSeconds());
        while (next < moments.size() && moments.get(next).earliest() < trip.timeSeconds()) {
          next++;
        }
      }
    }
    unanswered.addAll(moments.subList(next, moments.size()));
  }

  @Override
  public CheckResult result(boolean whole, Bridges bridges) {
    unanswered.forEach(moment -> responses.neverCame(moment, lastSeconds, whole));
    return responses.worst(trigger.neverCame());
  }

  @Override
  public CheckResult soFar(Bridges bridges) {
    return responses.soFar();
  }
}
