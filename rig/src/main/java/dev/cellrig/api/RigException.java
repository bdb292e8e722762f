package dev.cellrig.api;

import dev.cellrig.scenarios.promise.Promised;
import org.jspecify.annotations.Nullable;

/** The rig failed in a way that left no result to return, as when the disk is full. */
@Promised
public final class RigException extends RuntimeException {
  private final boolean benchMayBeOn;

  RigException(String message, boolean benchMayBeOn, @Nullable Throwable cause) {
    super(benchMayBeOn ? Result.MAY_BE_ON + " " + message : message, cause);
    this.benchMayBeOn = benchMayBeOn;
  }

  /** Whether the bench could not be confirmed off, so that somebody must switch it off by hand. */
  public boolean benchMayBeOn() {
    return benchMayBeOn;
  }
}
