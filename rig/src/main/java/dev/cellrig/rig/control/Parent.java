package dev.cellrig.rig.control;

import dev.cellrig.drivers.link.Daemons;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Ties a {@link Child} to the process that started it, so that one that dies leaves nothing
 * running.
 */
public final class Parent {
  static final String PID = "cellrig.parent";
  static final String NAME = "cellrig.parent.name";

  private Parent() {}

  /**
   * Calls {@code stop} when the process that started this one ends. It does nothing in any other
   * process.
   */
  public static void onExit(Consumer<String> stop) {
    Long pid = Long.getLong(PID);
    if (pid != null) {
      var unused =
          Executors.newSingleThreadScheduledExecutor(Daemons.named("cellrig-parent"))
              .scheduleWithFixedDelay(
                  () -> {
                    if (ProcessHandle.current()
                        .parent()
                        .filter(parent -> parent.pid() == pid)
                        .isEmpty()) {
                      stop.accept(
                          "the " + System.getProperty(NAME) + " that started the run is gone");
                    }
                  },
                  0,
                  200,
                  TimeUnit.MILLISECONDS);
    }
  }
}
