package dev.cellrig.rig.live;

import dev.cellrig.reports.record.Event;
import dev.cellrig.rig.engine.Journal;
import dev.cellrig.scenarios.signals.Signal;

/**
 * Gives each sample its Unix time: the run's own time from a fixed origin, so that it never steps.
 */
record DatedJournal(Journal journal, double originUnixSeconds) implements Journal {

  @Override
  public void sample(double[] sample) {
    sample[Signal.UNIX_TIME.slot()] = originUnixSeconds + sample[Signal.TIME.slot()];
    journal.sample(sample);
  }

  @Override
  public void event(Event event) {
    journal.event(event);
  }
}
