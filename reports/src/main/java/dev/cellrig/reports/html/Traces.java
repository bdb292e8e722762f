package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the report shows of a record's samples and events, gathered in bounded memory. Each of the
 * two must come in time order, but neither need keep pace with the other. Not thread-safe.
 */
public final class Traces {
  private static final int STEPS_AT_EACH_END = 1000;
  private static final int OTHERS_AT_EACH_END = 50;

  private final @Nullable CircuitTraces circuit;
  private final Samples samples = new Samples();
  private final Ends<Step> steps = new Ends<>(STEPS_AT_EACH_END);
  private final Ends<Event.Answered> answers = new Ends<>(OTHERS_AT_EACH_END);
  private final Ends<Event.Tripped> trips = new Ends<>(OTHERS_AT_EACH_END);

  /** For one device's own signals. */
  public Traces() {
    this(Roster.NONE);
  }

  /** For samples that also hold what a roster lists. */
  public Traces(Roster roster) {
    circuit = roster.equals(Roster.NONE) ? null : new CircuitTraces(roster);
  }

  /** Takes the next sample, laid out as {@link Signal} says, and allocates nothing. */
  public void accept(double[] sample) {
    samples.add(sample);
    if (circuit != null) {
      circuit.add(sample);
    }
  }

  /** Parts the plots' lines before a sample that is yet to be given. */
  public void gapBefore(double[] sample) {
    samples.gapBefore(sample[Signal.TIME.slot()]);
    if (circuit != null) {
      circuit.gap();
    }
  }

  /** Takes the next event. */
  public void accept(Event event) {
    if (event instanceof Event.StepStarted started) {
      steps.add(new Step(started));
    } else if (event instanceof Event.StepEnded ended) {
      steps.newest(step -> step.number() == ended.step()).ifPresent(step -> step.end(ended));
    } else if (event instanceof Event.Answered answered) {
      answers.add(answered);
    } else if (event instanceof Event.Tripped tripped) {
      trips.add(tripped);
    }
  }

  Samples samples() {
    return samples;
  }

  Ends<Step> steps() {
    return steps;
  }

  Ends<Event.Answered> answers() {
    return answers;
  }

  Ends<Event.Tripped> trips() {
    return trips;
  }

  Optional<CircuitTraces> circuit() {
    return Optional.ofNullable(circuit);
  }
}
