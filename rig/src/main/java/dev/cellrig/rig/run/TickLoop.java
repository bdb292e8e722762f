package dev.cellrig.rig.run;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.instrument.Chamber;
import dev.cellrig.drivers.instrument.Cycler;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Event;
import dev.cellrig.rig.engine.Engine;
import dev.cellrig.rig.engine.Outcome;
import dev.cellrig.rig.engine.Status;
import dev.cellrig.scenarios.steps.Drive;
import io.vertx.core.Context;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Drives one engine against one bench. All of it runs on one event loop. */
final class TickLoop {
  // Between batches the loop is free for a request to stop.
  private static final int BATCH_TICKS = 50_000;

  private final Context context;
  private final Clock clock;
  private final Engine engine;
  private final Cycler cycler;
  private final Chamber chamber;
  private final Recorder recorder;
  private final Operator operator;
  private final Reading reading = new Reading();
  private final CompletableFuture<Ending> ended = new CompletableFuture<>();
  private final long startNanos = System.nanoTime();
  private Demand applied = Demand.OFF;
  private boolean stopping;

  TickLoop(
      Context context,
      Clock clock,
      Engine engine,
      Cycler cycler,
      Chamber chamber,
      Recorder recorder,
      Operator operator) {
    this.context = context;
    this.clock = clock;
    this.engine = engine;
    this.cycler = cycler;
    this.chamber = chamber;
    this.recorder = recorder;
    this.operator = operator;
  }

  /** Starts the run. The future gives its ending once that is in the record. */
  CompletableFuture<Ending> start() {
    onLoop(this::batch);
    return ended;
  }

  /** Stops the run from any thread. */
  void abort(String message) {
    onLoop(() -> engine.stop(Ending.Reason.ABORTED, message));
  }

  /** Whatever a task does or throws, a run that is over goes down the stop path. */
  private void onLoop(Runnable task) {
    context.runOnContext(
        ignored -> {
          if (stopping) {
            return;
          }
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            stopPath(new Outcome(Ending.Reason.ERROR, "internal error: " + e));
            return;
          }
          Outcome outcome = engine.outcome();
          if (outcome != null) {
            stopPath(outcome);
          }
        });
  }

  private void after(CompletableFuture<?> future, Runnable task) {
    var unused = future.whenComplete((result, failure) -> onLoop(task));
  }

  private void batch() {
    recorder.failure().ifPresent(message -> engine.stop(Ending.Reason.ERROR, message));
    for (int i = 0; i < BATCH_TICKS && engine.outcome() == null && !recorder.isFull(); i++) {
      Optional<Drive.Ask> prompt = engine.prompt();
      if (prompt.isPresent()) {
        // A person may take hours, so nothing is left waiting in memory.
        after(recorder.drained(), () -> ask(prompt.get()));
        return;
      }
      long due = engine.dueMicros();
      long now = clock.nowMicros(due);
      if (now < due) {
        recorder.handOverIfIdle();
        context.owner().setTimer((due - now + 999) / 1000, id -> onLoop(this::batch));
        return;
      }
      cycler.read(now, reading);
      engine.tick(now, reading);
      command();
    }
    if (engine.outcome() == null) {
      operator.show(engine.status());
      after(recorder.handOver(), this::batch);
    }
  }

  private void command() {
    if (engine.outcome() == null) {
      if (engine.demand() != applied) {
        applied = engine.demand();
        cycler.apply(applied);
      }
      chamber.setTemperature(engine.chamberCelsius());
    }
  }

  private void ask(Drive.Ask prompt) {
    boolean scripted = prompt.scriptedAnswer().isPresent();
    CompletableFuture<Optional<Boolean>> answer =
        scripted
            ? CompletableFuture.completedFuture(prompt.scriptedAnswer())
            : operator.ask(prompt.question());
    after(
        answer,
        () -> {
          engine.answer(answer.join(), scripted);
          batch();
        });
  }

  /** The one way out. Switching off comes first, before anything else that could fail. */
  private void stopPath(Outcome outcome) {
    stopping = true;
    boolean confirmedOff = switchOff();
    try {
      engine.stop(outcome.reason(), outcome.message());
      Status status = engine.status();
      recorder.event(new Event.Commanded(status.seconds(), "cycler", "off"));
      var unused =
          recorder.end(() -> ending(outcome, status, confirmedOff)).whenComplete(this::finish);
    } catch (RuntimeException | Error e) {
      finish(null, e);
    }
  }

  private boolean switchOff() {
    try {
      return cycler.switchOff();
    } catch (RuntimeException | Error e) {
      return false;
    }
  }

  private Ending ending(Outcome outcome, Status status, boolean confirmedOff) {
    Outcome last =
        recorder
            .failure()
            .map(message -> new Outcome(Ending.Reason.ERROR, message))
            .orElse(outcome);
    return new Ending(
        last.reason(),
        last.message() + (confirmedOff ? "" : "; the bench could not be confirmed off"),
        status.seconds(),
        confirmedOff,
        status.samples(),
        status.readings(),
        Math.round((System.nanoTime() - startNanos) / 1e6) / 1e3);
  }

  private void finish(@Nullable Ending ending, @Nullable Throwable failure) {
    recorder.close();
    if (ending == null) {
      ended.completeExceptionally(requireNonNull(failure));
    } else {
      ended.complete(ending);
    }
  }
}
