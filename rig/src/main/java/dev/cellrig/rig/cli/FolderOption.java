package dev.cellrig.rig.cli;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command that records puts its folder. */
final class FolderOption {

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run's folder, which must be new or empty. Default: a new one under runs/.")
  private @Nullable Path out;

  /** Makes the folder. The default one's name ends in {@code id}. */
  RunFolder claim(String id) {
    Path wanted = out != null ? out : stamped(id);
    Position at = Position.of(wanted.toString());
    try {
      Optional<RunFolder> folder = RunFolder.claim(wanted);
      for (int n = 2; folder.isEmpty() && out == null; n++) {
        folder = RunFolder.claim(Path.of(wanted + "-" + n));
      }
      return folder.orElseThrow(
          () ->
              new BadInputException(
                  at,
                  "this folder is not empty, and a run never overwrites one; give --out a new folder"));
    } catch (IOException e) {
      throw new BadInputException(
          at,
          "cannot make the run's folder: " + FileFailure.cause(e) + "; choose another with --out");
    }
  }

  /** Undoes {@link #claim}, but leaves a folder that the user named. */
  void giveUp(RunFolder folder) throws IOException {
    folder.abandon();
    if (out == null) {
      Files.delete(folder.path());
    }
  }

  /** A name under runs/ that tells the time. */
  static Path stamped(String id) {
    return Path.of("runs", RunFolder.stamped(id));
  }

  /** Where a page may be written. Only a page is ever replaced by one. */
  static Path page(Path file) {
    if (Files.isDirectory(file)
        || (Files.exists(file) && !file.toString().matches("(?i).*\\.html?"))) {
      throw new BadInputException(
          Position.of(file.toString()),
          "this is there already, and is no page; give --out a name that ends in .html");
    }
    return file;
  }
}
