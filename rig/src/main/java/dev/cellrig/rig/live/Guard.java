package dev.cellrig.rig.live;

import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.rig.engine.Outcome;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** What looks after a bench if the run's own process cannot. */
public interface Guard {

  /** Starts one for a run. {@code stop} may be called from any thread, with the reason. */
  interface Starter {
    Guard start(Bench bench, RunFolder folder, BenchLocks locks, Consumer<Outcome> stop)
        throws IOException;
  }

  /** Waits until it is ready. From then on it switches the bench off if the run dies or hangs. */
  void arm() throws IOException;

  /** Tells it the run's time from now on, for the record. */
  void keepTime(DoubleSupplier seconds);

  /**
   * Lets it go if the bench is off, and otherwise leaves the bench to it. The run's links must be
   * closed.
   */
  void dismiss(boolean benchIsOff);
}
