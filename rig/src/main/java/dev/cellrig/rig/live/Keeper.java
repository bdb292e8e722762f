package dev.cellrig.rig.live;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.rig.engine.Snapshot;
import dev.cellrig.rig.run.TickLoop;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sends a live run's record to disk a few times a second, each time followed by the place to resume
 * from.
 */
final class Keeper {
  private static final long EVERY_MICROS = 250_000;
  private static final long MOST_STALL_MICROS = 5 * Micros.PER_SECOND;

  /** Stores a snapshot. It runs off the event loop. */
  interface Store {
    void save(Snapshot snapshot) throws IOException;
  }

  private final Store store;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Daemons.named("cellrig-checkpoint"));
  private CompletableFuture<Void> saving = CompletableFuture.completedFuture(null);
  private long savedMicros = Long.MIN_VALUE / 2;
  private volatile @Nullable String failure;

  Keeper(Store store) {
    this.store = store;
  }

  /** Saves if it is time to. The run never waits for the disk; it stops if this gives a reason. */
  Optional<String> tend(TickLoop loop, long nowMicros) {
    if (!saving.isDone() && nowMicros - savedMicros > MOST_STALL_MICROS) {
      return Optional.of(
          "the disk has taken nothing of the record for "
              + Display.duration(Micros.seconds(MOST_STALL_MICROS)));
    }
    if (saving.isDone() && nowMicros - savedMicros >= EVERY_MICROS) {
      savedMicros = nowMicros;
      save(loop);
    } else if (loop.recorder().isFull()) {
      var unused = loop.recorder().drained();
    }
    return loop.recorder().failure().or(() -> Optional.ofNullable(failure));
  }

  void save(TickLoop loop) {
    Optional<Snapshot> snapshot = loop.engine().snapshot();
    saving =
        saving.runAfterBothAsync(
            loop.recorder().drained(), () -> snapshot.ifPresent(this::store), thread);
  }

  /** Waits for the last snapshot to be stored. */
  void close() {
    saving.completeOnTimeout(null, MOST_STALL_MICROS, TimeUnit.MICROSECONDS).join();
    thread.shutdown();
  }

  private void store(Snapshot snapshot) {
    try {
      store.save(snapshot);
    } catch (IOException e) {
      failure = "the record could not be written: " + FileFailure.cause(e);
    }
  }
}
