package dev.cellrig.rig.engine;

import java.util.List;

/**
 * Where a run is between two ticks: all that an engine needs to go on from there.
 *
 * @param chamberCelsius empty until a step has set the chamber
 */
public record Snapshot(
    long nowMicros,
    long steps,
    long cycles,
    long skipped,
    long samples,
    long readings,
    List<Double> chamberCelsius,
    ModelState model,
    FrameState root) {

  /** The same place after a record that has so many rows and steps, which may be a moment newer. */
  public Snapshot after(long rows, long stepsStarted) {
    return new Snapshot(
        nowMicros,
        Math.max(steps, stepsStarted),
        cycles,
        skipped,
        rows,
        Math.max(readings, rows),
        chamberCelsius,
        model,
        root);
  }
}
