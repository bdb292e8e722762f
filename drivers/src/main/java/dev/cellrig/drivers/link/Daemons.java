package dev.cellrig.drivers.link;

/** Threads that cannot keep the program alive by hanging in a driver. */
final class Daemons {
  private Daemons() {}

  static Thread create(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
