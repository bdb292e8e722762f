package dev.cellrig.rig.run;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.rig.engine.Journal;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Carries the engine's record from the event loop to its sinks, which run on a thread of their own.
 * It goes in batches that are used again, so memory stays constant.
 */
final class Recorder implements Journal {
  private static final int BATCH_SAMPLES = 4096;
  private static final int BATCH_EVENTS = 4096;

  private static final class Batch {
    final double[] values = new double[(BATCH_SAMPLES + 1) * Signal.COUNT];
    final List<Event> events = new ArrayList<>();
    int samples;
  }

  private final RecordSink store;
  private final RecordSink judge;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(DaemonThreads.named("cellrig-record"));
  private final Queue<Batch> spare = new ConcurrentLinkedQueue<>();
  private final double[] row = new double[Signal.COUNT];
  private Batch batch = new Batch();
  private CompletableFuture<Void> lastHandedOver = CompletableFuture.completedFuture(null);
  private volatile @Nullable String failure;

  /** The store sees each sample first, and leaves it as stored for the judge. */
  Recorder(RecordSink store, RecordSink judge) {
    this.store = store;
    this.judge = judge;
  }

  @Override
  public void sample(double[] sample) {
    System.arraycopy(sample, 0, batch.values, batch.samples++ * Signal.COUNT, Signal.COUNT);
  }

  @Override
  public void event(Event event) {
    batch.events.add(event);
  }

  /** Whether the batch must be handed over before the next tick. */
  boolean isFull() {
    return batch.samples >= BATCH_SAMPLES || batch.events.size() >= BATCH_EVENTS;
  }

  /** Why the record can no longer be trusted, if so. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Sends the batch on. The future tells when the one before it is done; it never fails. */
  CompletableFuture<Void> handOver() {
    Batch full = batch;
    batch = Objects.requireNonNullElseGet(spare.poll(), Batch::new);
    CompletableFuture<Void> before = lastHandedOver;
    lastHandedOver = CompletableFuture.runAsync(() -> drain(full), thread);
    return before;
  }

  /** Sends the batch on. The future tells when everything so far is done. */
  CompletableFuture<Void> drained() {
    return handOver().thenCombine(lastHandedOver, (a, b) -> null);
  }

  void close() {
    thread.shutdown();
  }

  private void drain(Batch full) {
    try {
      // After a failure no more rows are tried, since they would follow a hole; the ending still
      // is.
      for (int i = 0; i < full.samples && failure == null; i++) {
        System.arraycopy(full.values, i * Signal.COUNT, row, 0, Signal.COUNT);
        store.sample(row);
        judge.sample(row);
      }
      for (Event event : full.events) {
        judge.event(event);
      }
      for (Event event : full.events) {
        store.event(event);
      }
      store.flush();
    } catch (IOException e) {
      fail("the record could not be written: " + FileFailure.cause(e));
    } catch (UncheckedIOException e) {
      fail("the record could not be written: " + FileFailure.cause(requireNonNull(e.getCause())));
    } catch (RuntimeException | Error e) {
      fail("internal error while recording: " + e);
    } finally {
      full.samples = 0;
      full.events.clear();
      spare.add(full);
    }
  }

  private void fail(String message) {
    if (failure == null) {
      failure = message;
    }
  }
}
