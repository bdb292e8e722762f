package dev.cellrig.scenarios.steps;

import java.util.List;

/**
 * What ends a step early or on time: whichever comes first.
 *
 * @param durationMicros or {@link Micros#NEVER}
 * @param limitMicros reaching this stops the whole run without a pass; or {@link Micros#NEVER}
 */
public record End(long durationMicros, List<Stop> stops, long limitMicros) {

  /** Nothing ends the step but its own content. */
  public static final End NONE = new End(Micros.NEVER, List.of(), Micros.NEVER);

  public boolean isTimed() {
    return durationMicros != Micros.NEVER;
  }

  /** Whether it has neither a duration nor a stop. */
  public boolean isOpen() {
    return !isTimed() && stops.isEmpty();
  }

  public End withLimit(long micros) {
    return new End(durationMicros, stops, micros);
  }
}
