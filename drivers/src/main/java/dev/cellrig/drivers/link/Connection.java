package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A wire that is opened when needed, and given up when it fails. */
final class Connection {
  private static final long OPEN_MILLIS = 4000;

  /** Keeps a caller that insists from flooding an instrument with connections. */
  private static final long REOPEN_NANOS = 20_000_000;

  /** Opens a wire, and may block. */
  interface Opener {
    Wire open() throws LinkException;
  }

  private final String name;
  private final Opener opener;
  private volatile @Nullable Wire wire;
  private @Nullable CompletableFuture<Wire> opening;
  private long triedAt = System.nanoTime() - REOPEN_NANOS;

  Connection(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  boolean isOpen() {
    return wire != null;
  }

  /** Name look-ups and drivers can hang, so another thread opens. A later job takes it over. */
  void open(Turn turn) throws LinkException {
    CompletableFuture<Wire> attempt = opening;
    if (attempt == null || attempt.isCompletedExceptionally()) {
      while (System.nanoTime() - triedAt < REOPEN_NANOS) {
        turn.check();
        LockSupport.parkNanos(REOPEN_NANOS - (System.nanoTime() - triedAt));
      }
      attempt = start();
      opening = attempt;
    }
    long deadline = System.nanoTime() + OPEN_MILLIS * 1_000_000;
    while (!attempt.isDone()) {
      turn.check();
      if (deadline - System.nanoTime() <= 0) {
        throw new LinkException(UNREACHABLE, name + " did not open in " + OPEN_MILLIS + " ms");
      }
      LockSupport.parkNanos(deadline - System.nanoTime());
    }
    opening = null;
    try {
      wire = attempt.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof LinkException known
          ? known
          : new LinkException(UNREACHABLE, "cannot open " + name + ": " + e.getCause());
    }
  }

  private CompletableFuture<Wire> start() {
    triedAt = System.nanoTime();
    CompletableFuture<Wire> attempt = new CompletableFuture<>();
    Thread waiter = Thread.currentThread();
    Runnable open =
        () -> {
          try {
            Wire opened = opener.open();
            if (!attempt.complete(opened)) {
              opened.abort();
            }
          } catch (LinkException | RuntimeException e) {
            attempt.completeExceptionally(e);
          }
          LockSupport.unpark(waiter);
        };
    Daemons.create("open " + name, open).start();
    return attempt;
  }

  void write(byte[] bytes, long deadline) throws LinkException {
    try {
      current().write(bytes, deadline);
    } catch (LinkException e) {
      abort();
      throw e;
    }
  }

  int read(ByteBuffer into, long deadline) throws LinkException {
    try {
      return current().read(into, deadline);
    } catch (LinkException e) {
      abort();
      throw e;
    }
  }

  private Wire current() throws LinkException {
    Wire open = wire;
    if (open == null) {
      throw new LinkException(UNREACHABLE, name + " is not open");
    }
    return open;
  }

  /** Ends a wait for input, from any thread. */
  void wake() {
    Wire open = wire;
    if (open != null) {
      open.wake();
    }
  }

  void abort() {
    Wire open = wire;
    wire = null;
    if (open != null) {
      open.abort();
    }
  }

  void close() {
    if (opening != null && !opening.cancel(false) && !opening.isCompletedExceptionally()) {
      opening.join().abort();
    }
    Wire open = wire;
    wire = null;
    if (open != null) {
      open.close();
    }
  }
}
