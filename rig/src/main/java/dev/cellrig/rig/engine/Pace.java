package dev.cellrig.rig.engine;

import dev.cellrig.drivers.instrument.Demand;
import java.util.function.ToLongFunction;

/**
 * What the engine must know of its bench's timing.
 *
 * @param guardMicros the longest time between readings under a demand, however slowly the scenario
 *     records
 * @param settleMicros how long after a command the current may still read as it was before
 */
public record Pace(ToLongFunction<Demand> guardMicros, long settleMicros) {

  /** The same under any demand. */
  public Pace(long guardMicros, long settleMicros) {
    this(demand -> guardMicros, settleMicros);
  }
}
