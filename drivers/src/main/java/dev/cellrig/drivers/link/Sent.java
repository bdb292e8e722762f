package dev.cellrig.drivers.link;

import java.util.Arrays;

/** One try of a request. Times are values of {@link System#nanoTime}. */
final class Sent {
  final Request<?> request;

  /** The same for all tries of one call. */
  final long call;

  final int unit;
  final boolean urgent;

  /** How long the whole exchange may take. */
  final long allowedNanos;

  long at;

  /** Whether its unit has spoken since. Only then can silence show that no reply will come. */
  boolean outlived;

  long lapsesAt;

  /** Whether the start of its reply may have been dropped. */
  boolean torn;

  Sent(Request<?> request, long call, int unit, boolean urgent, long allowedNanos) {
    this.request = request;
    this.call = call;
    this.unit = isPlain(request) ? -1 : unit;
    this.urgent = urgent;
    this.allowedNanos = allowedNanos;
  }

  private static boolean isPlain(Request<?> request) {
    return request.framing() == Request.Framing.PLAIN;
  }

  boolean isPlain() {
    return isPlain(request);
  }

  boolean isWrite() {
    return request.effect() != Request.Effect.READ;
  }

  long deadline() {
    return at + allowedNanos;
  }

  /** Whether a reply to this will do as the reply to a later try. */
  boolean answers(Sent later) {
    return !torn && (call == later.call || (later.urgent && isSameWrite(later)));
  }

  /** Whether a later request must wait until this is answered or has lapsed. */
  boolean holdsBack(Sent later) {
    return unit == later.unit
        && request.framing() != Request.Framing.NUMBERED
        && request.shape().equals(later.request.shape())
        && !answers(later)
        // Switching off goes out at once, even if its acknowledgement will be in doubt.
        && !(later.urgent && later.isWrite() && !urgent);
  }

  private boolean isSameWrite(Sent other) {
    return request.effect() == Request.Effect.REPEATABLE_WRITE
        && Arrays.equals(request.bytes(), other.request.bytes());
  }
}
