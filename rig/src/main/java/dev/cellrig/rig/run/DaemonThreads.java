package dev.cellrig.rig.run;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the program from ending. */
public final class DaemonThreads {
  private DaemonThreads() {}

  /** Makes threads of that name. */
  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
