package dev.cellrig.api;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.promise.Promised;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where runs begin. Threads may share one. Closing it stops whatever still runs.
 *
 * <pre>{@code
 * try (Rig rig = new Rig(Path.of("runs"))) {
 *   Result result = rig.scenario("hppc").device("lfp-cell").set("variant", "ev").run();
 * }
 * }</pre>
 */
@Promised
public final class Rig implements AutoCloseable {
  private final Path runs;
  private final List<Execution> unfinished = new ArrayList<>();
  private boolean closed;

  /** Each run gets a new folder under {@code runs}, unless it names its own. */
  public Rig(Path runs) {
    this.runs = runs;
  }

  /** A scenario by its library name or its path. A file of that name wins. */
  public Setup scenario(String name) {
    return new Setup(this, name);
  }

  /** A scenario in a file. */
  public Setup scenario(Path file) {
    return scenario(Setup.named(file));
  }

  /**
   * Stops every run that is still going, and waits until it is switched off and recorded.
   *
   * @throws RigException if the bench of a run that was cut short could not be confirmed off
   */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    stopRuns();
  }

  void stopRuns() {
    List<Execution> all;
    synchronized (this) {
      all = List.copyOf(unfinished);
      unfinished.clear();
    }
    all.forEach(execution -> execution.stop("the run was stopped because its test or rig ended"));
    List<Path> doubtful =
        all.stream().filter(Execution::endsInDoubt).map(Execution::folder).toList();
    if (!doubtful.isEmpty()) {
      throw new RigException("See " + doubtful, true, null);
    }
  }

  Result see(Supplier<Execution> start) {
    Execution execution;
    synchronized (this) {
      if (closed) {
        throw new IllegalStateException("this rig is closed");
      }
      execution = start.get();
      unfinished.add(execution);
    }
    try {
      return execution.await();
    } finally {
      // Nobody may be listening to an interrupted thread, so closing looks at its bench again.
      if (!Thread.currentThread().isInterrupted()) {
        synchronized (this) {
          unfinished.remove(execution);
        }
      }
    }
  }

  RunFolder newFolder(String id) throws IOException {
    Optional<RunFolder> folder = Optional.empty();
    for (int n = 1; folder.isEmpty(); n++) {
      folder = RunFolder.claim(runs.resolve(id + "-" + n));
    }
    return folder.get();
  }
}
