package dev.cellrig.rig.live;

import java.io.IOException;

/** The rig failed before a run could begin. The message is for people. */
public final class RigFailure extends IOException {

  public RigFailure(String message) {
    super(message);
  }
}
