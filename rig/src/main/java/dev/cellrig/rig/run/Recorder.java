package dev.cellrig.rig.run;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.rig.engine.Journal;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries the engine's record from the event loop to the store, and on to the judge. Each of those
 * has a thread of its own. The record goes in batches that are used again, so memory stays
 * constant.
 */
public final class Recorder implements Journal {
  private static final int BATCH_SAMPLES = 2048;
  private static final int LEAST_BATCH_SAMPLES = 128;
  private static final int BATCH_EVENTS = 2048;

  /** So many batches may be on their way before the engine should wait. */
  private static final int BATCHES_UNDER_WAY = 6;

  private final class Batch {
    // A tick may give three rows, and a run's last reading is recorded even when the batch is full.
    final double[][] samples = new double[batchSamples + 4][width];
    final List<Event> events = new ArrayList<>();
    int count;
  }

  private final RecordSink store;
  private final RecordSink judge;
  private final ExecutorService storeThread =
      Executors.newSingleThreadExecutor(Daemons.named("cellrig-store"));
  private final ExecutorService judgeThread =
      Executors.newSingleThreadExecutor(Daemons.named("cellrig-judge"));
  private final Queue<Batch> spare = new ConcurrentLinkedQueue<>();
  private final Deque<CompletableFuture<Void>> underWay = new ArrayDeque<>();
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
  private final int width;
  private final int batchSamples;
  private Batch batch;

  // Each of these belongs to its own thread.
  private boolean storeSound = true;
  private boolean judgeSound = true;

  /** The store sees each sample first, and leaves it as stored for the judge. */
  public Recorder(Roster roster, RecordSink store, RecordSink judge) {
    this.width = roster.width();
    this.batchSamples = Math.max(LEAST_BATCH_SAMPLES, BATCH_SAMPLES * Signal.COUNT / width);
    this.batch = new Batch();
    this.store = store;
    this.judge = judge;
  }

  @Override
  public void sample(double[] sample) {
    System.arraycopy(sample, 0, batch.samples[batch.count++], 0, width);
  }

  @Override
  public void event(Event event) {
    batch.events.add(event);
  }

  /** Whether the batch must be handed over before the next tick. */
  public boolean isFull() {
    return batch.count >= batchSamples || batch.events.size() >= BATCH_EVENTS;
  }

  /** Why the record can no longer be trusted, if so. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure.get());
  }

  /** Sends the batch on. The future tells when there is room for another; it never fails. */
  CompletableFuture<Void> handOver() {
    underWay.add(drained());
    return underWay.size() < BATCHES_UNDER_WAY
        ? CompletableFuture.completedFuture(null)
        : underWay.remove();
  }

  /** Sends on what there is, unless an earlier batch is still on its way. */
  void handOverIfIdle() {
    underWay.removeIf(CompletableFuture::isDone);
    if (underWay.isEmpty() && (batch.count > 0 || !batch.events.isEmpty())) {
      underWay.add(drained());
    }
  }

  /** Sends the batch on. The future tells when everything so far is done; it never fails. */
  public CompletableFuture<Void> drained() {
    Batch full = batch;
    batch = Objects.requireNonNullElseGet(spare.poll(), Batch::new);
    CompletableFuture<Void> done = new CompletableFuture<>();
    storeThread.execute(
        () -> {
          // After a failure a sink gets no more rows, since they would follow a hole. The judge
          // sees only rows that were stored, and the store goes on without the judge.
          storeSound &= pour(store, full.samples, storeSound ? full.count : 0, full.events);
          int stored = storeSound ? full.count : 0;
          judgeThread.execute(
              () -> {
                // As when a record is read back, the judge knows of a pause before its rows come.
                judgeSound &= pour(judge, full.samples, 0, full.events);
                judgeSound &= pour(judge, full.samples, judgeSound ? stored : 0, List.of());
                full.count = 0;
                full.events.clear();
                spare.add(full);
                done.complete(null);
              });
        });
    return done;
  }

  /**
   * Records the ending, and gives it. It is made only after the samples are done, so that it can
   * tell if they were lost, and made again if it could not be stored itself.
   */
  CompletableFuture<Ending> end(Supplier<Ending> ending) {
    return drained()
        .thenApplyAsync(
            done -> {
              Ending first = ending.get();
              return pour(store, first) ? first : ending.get();
            },
            storeThread)
        .thenApplyAsync(last -> pour(judge, last) ? last : ending.get(), judgeThread);
  }

  void close() {
    storeThread.shutdown();
    judgeThread.shutdown();
  }

  private boolean pour(RecordSink sink, Ending ending) {
    return pour(sink, new double[0][], 0, List.of(new Event.RunEnded(ending)));
  }

  /** Says whether the sink took it all. */
  private boolean pour(RecordSink sink, double[][] samples, int count, List<Event> events) {
    try {
      for (int i = 0; i < count; i++) {
        sink.sample(samples[i]);
      }
      for (Event event : events) {
        sink.event(event);
      }
      sink.flush();
      return true;
    } catch (IOException e) {
      fail(e);
    } catch (UncheckedIOException e) {
      fail(requireNonNull(e.getCause()));
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, "internal error while recording: " + e);
    }
    return false;
  }

  private void fail(IOException e) {
    failure.compareAndSet(null, "the record could not be written: " + FileFailure.cause(e));
  }
}
