package dev.cellrig.drivers.link;

import java.util.concurrent.locks.LockSupport;

/**
 * A fault that is injected into a share of one unit's exchanges. It is used on the link's thread.
 */
public final class Disturbance {
  /** What befalls an exchange. */
  public enum Kind {
    /** The request is not sent. */
    DROP,
    /** The reply is held back, and lost if that is past its timeout. */
    DELAY,
    /** The request is carried out, and its reply fails its check. No wrong value gets through. */
    CORRUPT
  }

  private final Kind kind;
  private final double share;
  private final long delayNanos;
  private double owed;

  public Disturbance(Kind kind, double share, long delayMicros) {
    this.kind = kind;
    this.share = share;
    this.delayNanos = 1000 * delayMicros;
  }

  /** The first exchange is hit, so that no fault passes without effect, and the rest evenly. */
  private boolean hitsNext() {
    boolean hit = owed > -1e-9;
    owed += hit ? share - 1 : share;
    return hit;
  }

  /** One try of an exchange. */
  interface Attempt {
    byte[] run() throws LinkException;
  }

  /** Makes the try, or what the fault leaves of it. Switching off cuts every wait short. */
  byte[] befall(Attempt attempt, long allowedNanos, Turn turn) throws LinkException {
    if (!hitsNext()) {
      return attempt.run();
    }
    long deadline = System.nanoTime() + allowedNanos;
    if (kind != Kind.DROP) {
      byte[] reply = attempt.run();
      if (kind == Kind.CORRUPT) {
        throw new LinkException(
            LinkException.Kind.GARBLED, "a reply that an injected fault corrupted");
      }
      long arrives = System.nanoTime() + delayNanos;
      if (arrives - deadline <= 0) {
        await(arrives, turn);
        return reply;
      }
    }
    await(deadline, turn);
    throw new LinkException(LinkException.Kind.SILENT, "no reply in time, by an injected fault");
  }

  private static void await(long until, Turn turn) throws LinkException {
    for (long left = until - System.nanoTime(); left > 0; left = until - System.nanoTime()) {
      turn.check();
      LockSupport.parkNanos(left);
    }
  }
}
