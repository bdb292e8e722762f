package dev.cellrig.scenarios.steps;

import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;

/**
 * Pulses that repeat. Each edge is worked out from the start, so a period that is not whole never
 * drifts.
 *
 * @param duty the share of a period for which the pulse is on
 * @param phase the share of a period that passes before it comes on
 */
public record Rhythm(double periodMicros, double duty, double phase) {

  /** Whether it is on from this instant, counted from its start. */
  public boolean isOn(long micros) {
    return micros < edge(lastPulse(micros), duty);
  }

  /** The first edge after an instant. */
  public long nextEdge(long micros) {
    long pulse = lastPulse(micros);
    return micros < edge(pulse, duty) ? edge(pulse, duty) : edge(pulse + 1, 0);
  }

  /** The shorter of its two levels. */
  public long shortestMicros() {
    return Math.round(periodMicros * Math.min(duty, 1 - duty));
  }

  private long lastPulse(long micros) {
    long pulse = (long) Math.floor(micros / periodMicros - phase) + 1;
    while (edge(pulse, 0) > micros) {
      pulse--;
    }
    return pulse;
  }

  private long edge(long pulse, double share) {
    return Math.round((pulse + phase + share) * periodMicros);
  }

  @Override
  public String toString() {
    return "at %s, %s duty"
        .formatted(
            Display.of(Micros.PER_SECOND / periodMicros, Dimension.FREQUENCY),
            Display.of(duty, Dimension.FRACTION));
  }
}
