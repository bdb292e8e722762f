package dev.cellrig.rig.console;

import dev.cellrig.scenarios.input.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bounded walk of a folder, which follows no link and passes over what is hidden or unreadable.
 */
final class Walk {
  private static final int MOST_ENTRIES = 100_000;

  /** Takes an entry, and says whether to look into it if it is a folder. */
  interface Visitor {
    boolean visit(Path path, boolean folder);
  }

  private Walk() {}

  /** Breadth first, so that the limit cuts off what lies deepest. */
  static void over(Path root, int depth, Visitor visitor) {
    List<Path> level = List.of(root);
    int seen = 0;
    for (int i = 0; i < depth; i++) {
      List<Path> below = new ArrayList<>();
      for (Path folder : level) {
        for (Path path : entries(folder, MOST_ENTRIES - seen)) {
          seen++;
          boolean isFolder = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
          if (visitor.visit(path, isFolder) && isFolder) {
            below.add(path);
          }
        }
      }
      level = below;
    }
  }

  private static List<Path> entries(Path folder, int most) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .limit(most)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** A path below a folder, with slashes on any system. */
  static String name(Path root, Path path) {
    return Source.slashed(root.relativize(path));
  }
}
