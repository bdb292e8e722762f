package dev.cellrig.rig.run;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;

/** The process's Vert.x instance, made when the first run needs it. */
public final class EventLoop {
  private static final Vertx VERTX =
      Vertx.vertx(
          new VertxOptions()
              .setEventLoopPoolSize(Runtime.getRuntime().availableProcessors())
              .setUseDaemonThread(true)
              .setFileSystemOptions(
                  new FileSystemOptions()
                      .setClassPathResolvingEnabled(false)
                      .setFileCachingEnabled(false)));

  private EventLoop() {}

  /**
   * A context on the calling thread's event loop. Each thread keeps to one, so a suite's workers
   * use all cores.
   */
  public static Context context() {
    return VERTX.getOrCreateContext();
  }
}
