package dev.cellrig.rig.suite;

import dev.cellrig.drivers.link.Daemons;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Ties a suite's live run to the suite's own process, so that a suite that dies leaves nothing
 * running.
 */
public final class Parent {
  static final String PROPERTY = "cellrig.parent";

  private Parent() {}

  /**
   * Stops a run when the suite that started this process ends. It does nothing in any other
   * process.
   */
  public static void onExit(Consumer<String> stop) {
    Long pid = Long.getLong(PROPERTY);
    if (pid != null) {
      var unused =
          Executors.newSingleThreadScheduledExecutor(Daemons.named("cellrig-parent"))
              .scheduleWithFixedDelay(
                  () -> {
                    if (ProcessHandle.current()
                        .parent()
                        .filter(parent -> parent.pid() == pid)
                        .isEmpty()) {
                      stop.accept("the suite that started the run is gone");
                    }
                  },
                  0,
                  200,
                  TimeUnit.MILLISECONDS);
    }
  }
}
