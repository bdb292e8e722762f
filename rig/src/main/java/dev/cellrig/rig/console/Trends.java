package dev.cellrig.rig.console;

import dev.cellrig.reports.history.History;
import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.history.Tolerances;
import dev.cellrig.reports.html.HistoryPage;
import dev.cellrig.scenarios.input.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The page of figures over the nights. */
final class Trends {
  private Trends() {}

  /** From the folder's history, with its baselines; without one, from the runs that are there. */
  static Reply page(Shelf shelf) throws IOException {
    Path scratch = Files.createTempDirectory("cellrig-trends");
    Path kept = shelf.file("history.db");
    try {
      boolean made = !Files.exists(kept);
      try (History history = new History(made ? scratch.resolve("history.db") : kept)) {
        if (made) {
          history.add(cards(shelf));
        }
        HistoryPage.of(history, Tolerances.USUAL).write(scratch.resolve("page.html"));
      }
      return new Reply(200, Pages.type("html"), Files.readAllBytes(scratch.resolve("page.html")));
    } finally {
      try (Stream<Path> files = Files.list(scratch)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(scratch);
    }
  }

  private static List<RunCard> cards(Shelf shelf) {
    List<RunCard> cards = new ArrayList<>();
    Problems unjudged = new Problems();
    shelf.find((path, inSuite) -> unjudged.attempt(() -> RunCard.read(path)).ifPresent(cards::add));
    return cards;
  }
}
