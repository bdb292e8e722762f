package dev.cellrig.drivers.dialect;

import java.io.IOException;

/** An instrument answered, but is not as it must be. The message has no full stop. */
public final class InstrumentException extends IOException {

  public InstrumentException(String message) {
    super(message);
  }
}
