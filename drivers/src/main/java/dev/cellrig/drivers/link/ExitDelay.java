package dev.cellrig.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps serial ports working while the program ends. jSerialComm closes them all in a shutdown
 * hook, which on SIGTERM would race the one that switches the bench off.
 */
final class ExitDelay {
  private static final long IDLE_NANOS = 15_000_000_000L;
  private static final long MOST_NANOS = 60_000_000_000L;

  private static final AtomicBoolean installed = new AtomicBoolean();
  private static final AtomicInteger links = new AtomicInteger();
  private static volatile long usedAt;

  private ExitDelay() {}

  static void install() {
    if (installed.compareAndSet(false, true)) {
      SerialPort.addShutdownHook(Daemons.create("serial exit delay", ExitDelay::await));
    }
  }

  static void hold() {
    links.incrementAndGet();
  }

  static void release() {
    links.decrementAndGet();
  }

  static void noteUse() {
    usedAt = System.nanoTime();
  }

  private static void await() {
    noteUse();
    long start = System.nanoTime();
    while (links.get() > 0
        && System.nanoTime() - usedAt < IDLE_NANOS
        && System.nanoTime() - start < MOST_NANOS) {
      LockSupport.parkNanos(5_000_000);
    }
  }
}
