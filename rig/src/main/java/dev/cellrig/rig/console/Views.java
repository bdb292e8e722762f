package dev.cellrig.rig.console;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.scenarios.input.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The runs that are being watched. The one that was asked for longest ago makes room for a new one.
 */
final class Views implements Closeable {
  private static final int MOST = 16;

  private final Shelf shelf;
  private final ExecutorService rehearsals =
      Executors.newSingleThreadExecutor(Daemons.named("cellrig-forecast"));
  private final Map<Path, View> views = new LinkedHashMap<>(MOST, 0.75f, true);

  Views(Shelf shelf) {
    this.shelf = shelf;
  }

  Reply of(Path run) throws IOException {
    View view = view(run);
    try {
      return view.reply();
    } catch (BadInputException damaged) {
      // Read on, it would pass over the damage.
      drop(run);
      throw damaged;
    }
  }

  private synchronized View view(Path run) throws IOException {
    View view = views.get(run);
    if (view == null || view.isOutdated()) {
      drop(run);
      if (views.size() == MOST) {
        drop(views.keySet().iterator().next());
      }
      view = new View(shelf, run, rehearsals);
      views.put(run, view);
    }
    return view;
  }

  private synchronized void drop(Path run) throws IOException {
    View view = views.remove(run);
    if (view != null) {
      view.close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    rehearsals.shutdownNow();
    for (Path run : List.copyOf(views.keySet())) {
      drop(run);
    }
  }
}
