package dev.cellrig.drivers.link;

import java.util.concurrent.ThreadFactory;

/** Threads that cannot keep the program alive, even by hanging in a driver. */
public final class Daemons {
  private Daemons() {}

  /** A thread that has not been started. */
  public static Thread create(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Makes threads of that name for an executor. */
  public static ThreadFactory named(String name) {
    return work -> create(name, work);
  }
}
