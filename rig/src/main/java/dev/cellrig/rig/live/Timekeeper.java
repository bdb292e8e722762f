package dev.cellrig.rig.live;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.reports.record.Timing;
import dev.cellrig.scenarios.steps.Micros;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** A live run's time, its alarm for the next deadline, and the account of how well it kept them. */
final class Timekeeper {
  // The event loop's own timers are whole milliseconds; a parked thread wakes within a tenth of
  // one.
  private static final ScheduledExecutorService ALARM =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("cellrig-alarm"));

  private volatile long originNanos;
  private final Histogram latenessMicros = new Histogram(2);
  private long lastReadingMicros;
  private long longestIntervalMicros;
  private long slowestCommandMicros;
  private long failedPolls;

  /**
   * The run's time is {@code startMicros} now. It is monotonic: setting the wall clock changes
   * nothing.
   */
  Timekeeper(long startMicros) {
    restart(startMicros);
  }

  /** Sets the time, at the first reading. */
  void restart(long startMicros) {
    originNanos = System.nanoTime() - 1000 * startMicros;
    lastReadingMicros = startMicros;
  }

  long nowMicros() {
    return (System.nanoTime() - originNanos) / 1000;
  }

  /** Runs a task at an instant of the run, on another thread. */
  void at(long dueMicros, Runnable task) {
    var unused =
        ALARM.schedule(
            task, originNanos + 1000 * dueMicros - System.nanoTime(), TimeUnit.NANOSECONDS);
  }

  /** Counts a reading, and gives the instant of the one before. */
  long read(long dueMicros, long askedMicros) {
    long before = lastReadingMicros;
    latenessMicros.recordValue(Math.max(0, askedMicros - dueMicros));
    longestIntervalMicros = Math.max(longestIntervalMicros, askedMicros - before);
    lastReadingMicros = askedMicros;
    return before;
  }

  void commanded(long tookMicros) {
    slowestCommandMicros = Math.max(slowestCommandMicros, tookMicros);
  }

  void pollFailed() {
    failedPolls++;
  }

  Timing timing(long missedTicks) {
    return new Timing(
        latenessMicros.getTotalCount(),
        missedTicks,
        failedPolls,
        Micros.seconds(latenessMicros.getValueAtPercentile(50)),
        Micros.seconds(latenessMicros.getValueAtPercentile(99)),
        Micros.seconds(latenessMicros.getMaxValue()),
        Micros.seconds(longestIntervalMicros),
        Micros.seconds(slowestCommandMicros));
  }
}
