package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.GARBLED;
import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;

import org.jspecify.annotations.Nullable;

/** The traffic on a connection: when it may carry a request, and what has come back. */
final class Line {
  /** How often to look whether silence has ended a reply. */
  private static final long GLANCE_NANOS = 5_000_000;

  /** Modbus fixes its frame gap of 3.5 bytes at this above 19200 baud. */
  private static final long LEAST_SERIAL_GAP_NANOS = 1_750_000;

  private static final int MOST_TIMEOUTS_TO_CLEAR = 8;

  private final Connection connection;
  private final Turn turn;
  private final long byteNanos;
  private final Inbox inbox = new Inbox();
  private final Unanswered unanswered = new Unanswered();
  private long heardAt = System.nanoTime();
  private long lookedAt = heardAt;
  private long sentAt = heardAt;
  private long quietUntil = heardAt;

  Line(Connection connection, Turn turn, long byteNanos) {
    this.connection = connection;
    this.turn = turn;
    this.byteNanos = byteNanos;
  }

  Inbox inbox() {
    return inbox;
  }

  long heardAt() {
    return heardAt;
  }

  /**
   * Opens the line if need be, and waits until a request may go out; null for one with no reply.
   */
  void clear(Pacing pacing, @Nullable Sent next) throws LinkException {
    turn.check();
    if (connection.isOpen()) {
      try {
        awaitSilence(pacing, next);
        return;
      } catch (LinkException e) {
        // Closed or unplugged while idle. Nothing has been sent, so this costs no try.
        if (e.kind() != UNREACHABLE || connection.isOpen()) {
          throw e;
        }
      }
    }
    connection.open(turn);
    // Another program may have spoken just before.
    sentAt = System.nanoTime();
    awaitSilence(pacing, next);
  }

  private void awaitSilence(Pacing pacing, @Nullable Sent next) throws LinkException {
    long frameGap = byteNanos == 0 ? 0 : Math.max(LEAST_SERIAL_GAP_NANOS, byteNanos * 7 / 2);
    long gap = Math.max(pacing.gapMicros() * 1000, frameGap);
    boolean mustGo = turn.isUrgent() && (next == null || next.isWrite());
    long allowed = next == null ? pacing.timeoutMicros() * 1000 : next.allowedNanos;
    long until = System.nanoTime();
    long limit =
        later(until, later(quietUntil, sentAt))
            + 2 * gap
            + (mustGo ? allowed : MOST_TIMEOUTS_TO_CLEAR * allowed);
    while (true) {
      boolean heard = listen(until);
      while (reply() != null) {
        heard = true;
      }
      turn.check();
      long now = System.nanoTime();
      until = later(later(heardAt, sentAt) + gap, quietUntil);
      if (next != null) {
        until = later(until, unanswered.clearAt(next, now));
      }
      if (!heard && until - now <= 0) {
        if (next == null || inbox.size() == 0) {
          return;
        }
        inbox.clear();
        unanswered.tear();
      } else if (now - limit > 0) {
        if (mustGo) {
          return;
        }
        if (heardAt - (limit - allowed) > 0 || next == null) {
          inbox.clear();
          unanswered.tear();
          throw new LinkException(
              GARBLED, "the line is never silent: bytes that are no frame keep coming");
        }
        // An earlier request with a longer timeout is still owed its reply.
        limit = until + allowed;
      }
    }
  }

  /** Sends, and then keeps the line quiet for a time. */
  void send(byte[] bytes, long deadline, long quietNanos) throws LinkException {
    try {
      connection.write(bytes, deadline);
    } finally {
      sentAt = System.nanoTime() + bytes.length * byteNanos;
      quietUntil = sentAt + quietNanos;
    }
  }

  void expect(Sent sent) {
    unanswered.add(sent);
  }

  /** Waits for input until a time at most, and tells whether any came. */
  boolean listen(long until) throws LinkException {
    lookedAt = System.nanoTime();
    boolean glance = inbox.size() > 0 && until - lookedAt > GLANCE_NANOS;
    try {
      if (!inbox.fill(connection, glance ? lookedAt + GLANCE_NANOS : until)) {
        return false;
      }
    } catch (LinkException e) {
      if (inbox.size() > 0 || e.kind() == GARBLED) {
        inbox.clear();
        unanswered.tear();
      }
      throw e;
    }
    heardAt = System.nanoTime();
    lookedAt = heardAt;
    return true;
  }

  /** The next whole reply that has come. */
  Unanswered.@Nullable Reply reply() {
    return unanswered.take(inbox, heardAt, lookedAt - heardAt);
  }

  private static long later(long one, long other) {
    return one - other > 0 ? one : other;
  }
}
