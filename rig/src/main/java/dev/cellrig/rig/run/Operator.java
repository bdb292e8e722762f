package dev.cellrig.rig.run;

import dev.cellrig.rig.engine.Status;
import dev.cellrig.rig.engine.Wish;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Whoever is at the bench. Its methods are called on the event loop, and must not block. */
public interface Operator {

  /** Nobody. */
  Operator ABSENT = question -> CompletableFuture.completedFuture(Optional.empty());

  /** The answer to a yes-or-no question; empty if there is nobody to give one. */
  CompletableFuture<Optional<Boolean>> ask(String question);

  /** Shows how far the run has come. */
  default void show(Status status) {}

  /** Shows how a live bench's instruments are answering. */
  default void show(List<Health> instruments) {}

  /**
   * Shows the latest reading, recorded or not. The array is the engine's, and is not to be kept.
   */
  default void showReading(double[] sample) {}

  /** Whether the run is to be paused. */
  default Wish wish() {
    return Wish.NONE;
  }
}
