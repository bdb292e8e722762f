package dev.cellrig.rig.run;

import dev.cellrig.drivers.instrument.Chamber;
import dev.cellrig.drivers.instrument.Cycler;
import dev.cellrig.drivers.instrument.Demand;
import dev.cellrig.drivers.instrument.Orders;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.drivers.instrument.Switchgear;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.rig.engine.Engine;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Ticks an engine against a bench that answers at once, in batches, as fast as its clock allows.
 */
final class VirtualDriver implements Driver {
  // Between batches the loop is free for a request to stop.
  private static final int BATCH_TICKS = 50_000;

  private static final long IDLE_MILLIS = 50;

  private final Clock clock;
  private final Cycler cycler;
  private final Chamber chamber;
  private final Switchgear switchgear;
  private @Nullable Orders ordered;
  private Demand applied = Demand.OFF;

  VirtualDriver(Clock clock, Cycler cycler, Chamber chamber, Switchgear switchgear) {
    this.switchgear = switchgear;
    this.clock = clock;
    this.cycler = cycler;
    this.chamber = chamber;
  }

  @Override
  public void start(TickLoop loop) {
    Engine engine = loop.engine();
    Recorder recorder = loop.recorder();
    Reading reading = engine.newReading();
    recorder.failure().ifPresent(message -> engine.stop(Ending.Reason.ERROR, message));
    for (int i = 0; i < BATCH_TICKS && engine.outcome() == null && !recorder.isFull(); i++) {
      if (engine.prompt().isPresent()) {
        loop.attend();
        // A person may take hours, so nothing is left waiting in memory.
        loop.after(recorder.drained(), () -> loop.ask(true, () -> start(loop)));
        return;
      }
      long due = Math.min(engine.dueMicros(), switchgear.dueMicros());
      long now = clock.nowMicros(due);
      // Time that costs nothing would run away in a pause.
      boolean idle = engine.staysPaused() && clock == Clock.VIRTUAL;
      if (now < due || idle) {
        loop.attend();
        recorder.handOverIfIdle();
        loop.afterMillis(idle ? IDLE_MILLIS : clock.waitMillis(due - now), () -> start(loop));
        return;
      }
      cycler.read(now, reading);
      engine.tick(now, reading);
      command(engine);
    }
    if (engine.outcome() == null) {
      loop.attend();
      loop.after(recorder.handOver(), () -> start(loop));
    }
  }

  private void command(Engine engine) {
    if (engine.outcome() != null) {
      return;
    }
    if (engine.demand() != applied) {
      applied = engine.demand();
      cycler.apply(applied);
    }
    if (!engine.orders().equals(ordered)) {
      ordered = engine.orders();
      switchgear.order(ordered);
    }
    if (!Double.isNaN(engine.chamberCelsius())) {
      chamber.setTemperature(engine.chamberCelsius());
    }
  }

  @Override
  public CompletableFuture<SafeState> switchOff() {
    return CompletableFuture.completedFuture(
        new SafeState(List.of(new SafeState.Off("cycler", cycler.switchOff(), ""))));
  }
}
