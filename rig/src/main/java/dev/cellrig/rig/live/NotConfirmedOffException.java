package dev.cellrig.rig.live;

import dev.cellrig.reports.record.SafeState;
import java.io.IOException;

/** Something failed, and the bench could not be confirmed off. */
public final class NotConfirmedOffException extends IOException {

  NotConfirmedOffException(SafeState state, Throwable cause) {
    super(state.doubts(), cause);
  }
}
