package dev.cellrig.rig.run;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.SafeState;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What connects an engine to one kind of bench. Its methods are called on the event loop. */
public interface Driver {

  /** Begins to tick the loop's engine. */
  void start(TickLoop loop);

  /**
   * Switches the bench off, before anything else, and reads it back. The engine has not yet been
   * stopped, unless it stopped the run itself.
   */
  CompletableFuture<SafeState> switchOff();

  /** How its instruments are answering. */
  default List<Health> health() {
    return List.of();
  }

  /** What the record should say of the bench at the end. */
  default List<Event> lastEvents(SafeState state) {
    return List.of();
  }
}
