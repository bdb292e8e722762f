package dev.cellrig.rig.engine;

import dev.cellrig.reports.record.Event;

/** Where the engine leaves its record. Neither method may block. */
public interface Journal {

  /** Takes a copy of a sample. */
  void sample(double[] sample);

  void event(Event event);
}
