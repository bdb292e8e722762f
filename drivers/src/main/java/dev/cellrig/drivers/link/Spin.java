package dev.cellrig.drivers.link;

/**
 * Tells when to keep looking instead of sleeping. Waking a thread can take longer than a round trip
 * on loopback, so a short spin pays, but only while waits keep turning out short. A real
 * instrument's never do, and it costs no spinning.
 */
final class Spin {
  private static final long SHORT_NANOS = 200_000;
  private static final int STREAK = 16;

  private long startedAt;
  private int shortWaits;

  void start() {
    startedAt = System.nanoTime();
  }

  /** Gives way to other threads and says to look again, or says to sleep. */
  @SuppressWarnings("ThreadPriorityCheck") // The awaited thread may need this very core.
  boolean again() {
    if (shortWaits < STREAK || System.nanoTime() - startedAt > SHORT_NANOS) {
      return false;
    }
    Thread.yield();
    return true;
  }

  /** Ends a wait. One long one among many short ones is forgiven. */
  void end() {
    boolean wasShort = System.nanoTime() - startedAt <= SHORT_NANOS;
    shortWaits = wasShort ? Math.min(shortWaits + 1, 4 * STREAK) : shortWaits / 2;
  }
}
