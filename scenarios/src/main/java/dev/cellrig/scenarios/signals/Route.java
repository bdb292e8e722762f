package dev.cellrig.scenarios.signals;

import dev.cellrig.scenarios.promise.Promised;
import java.util.Locale;

/** Where a switched device is connected. Users call it the device's mode. */
@Promised
public enum Route {
  /** In the string. */
  NORMAL(0),
  /** On the charging bus, with the string going round it. */
  CHARGING(1),
  /** The string goes round it. */
  BYPASSED(2),
  /** Every relay is open, as also for a moment in each change of mode. */
  ISOLATED(3);

  private final int code;

  Route(int code) {
    this.code = code;
  }

  /** Its number in records and expressions. */
  public int code() {
    return code;
  }

  /** Its word in scenarios. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
