package dev.cellrig.rig.cli;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.history.RunCard;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The history that a command works on, and the runs that it is given. */
final class HistoryOption {
  private static final String NAME = "history.db";
  // A folder of nights, a night, its runs, a run, and a little to spare.
  private static final int MOST_DEPTH = 6;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description =
          "The history. Default: history.db beside the first folder if that is a suite's or a run's, and else in it.")
  private @Nullable Path file;

  static Path beside(Path folder) {
    return folder.toAbsolutePath().normalize().resolveSibling(NAME);
  }

  Path file(List<Path> folders) {
    if (file != null) {
      return file;
    }
    Path first = folders.isEmpty() ? Path.of("runs") : folders.get(0).toAbsolutePath().normalize();
    // A run of a suite is two levels below that suite's folder.
    Path night = Files.exists(first.resolve("inputs/suite.json")) ? first.resolve("../..") : first;
    return Files.exists(night.resolve("suite.json")) || Files.exists(night.resolve("result.json"))
        ? beside(night)
        : first.resolve(NAME);
  }

  /**
   * Every judged run in or below some folders. One whose results are damaged is told, and left out.
   */
  static List<RunCard> runsIn(List<Path> folders, PrintWriter err) throws IOException {
    List<RunCard> cards = new ArrayList<>();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException(Position.of(folder.toString()), "no such folder");
      }
      try (Stream<Path> results =
          Files.find(folder, MOST_DEPTH, (path, attributes) -> path.endsWith("result.json"))) {
        for (Path result : results.sorted().toList()) {
          try {
            cards.add(RunCard.read(requireNonNull(result.getParent())));
          } catch (BadInputException e) {
            err.println(Spelling.oneLine(e.getMessage() + " (left out)"));
          }
        }
      }
    }
    return cards;
  }
}
