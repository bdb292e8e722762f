package dev.cellrig.reports.dossier;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.record.Sha256;
import dev.cellrig.reports.results.Results;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the runs that a user gives, and copies their records. */
public final class GivenRuns {
  private GivenRuns() {}

  /**
   * Every run in or below the folders, once each and oldest first. One that cannot be read is
   * refused, since it could be the one that failed.
   */
  public static List<RunFolder> in(List<Path> folders) {
    Map<String, RunFolder> byRecord = new LinkedHashMap<>();
    for (Path folder : folders) {
      Position at = Position.of(folder.toString());
      try {
        List<RunFolder> found = below(folder);
        if (found.isEmpty()) {
          throw new BadInputException(
              at, "no run is here; give a folder that \"cellrig run\" or \"cellrig suite\" wrote");
        }
        for (RunFolder run : found) {
          run.read(run.manifest(), RecordSink.NONE);
          byRecord.putIfAbsent(Sha256.of(record(run)), run);
        }
      } catch (IOException e) {
        throw new BadInputException(
            e instanceof FileSystemException bad ? Position.of(bad.getFile()) : at,
            "cannot read it: " + FileFailure.cause(e));
      }
    }
    return byRecord.values().stream()
        .sorted(Comparator.comparing(run -> run.manifest().started()))
        .toList();
  }

  private static List<RunFolder> below(Path top) throws IOException {
    List<RunFolder> found = new ArrayList<>();
    Files.walkFileTree(
        top,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            RunFolder run = new RunFolder(folder);
            if (!run.isBegun() && !Files.exists(run.eventsFile())) {
              return FileVisitResult.CONTINUE;
            }
            found.add(run);
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            return e instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, e);
          }
        });
    found.sort(Comparator.comparing(RunFolder::path));
    return found;
  }

  /** Copies the record alone, and computes the results beside it anew. */
  static void copy(RunFolder run, Path to) throws IOException {
    for (Path file : record(run)) {
      Path copy = to.resolve(run.path().relativize(file));
      Files.createDirectories(requireNonNull(copy.getParent()));
      Files.copy(file, copy);
    }
    RunResult unused = Results.again(new RunFolder(to));
  }

  /** A link could bring a file from anywhere into what goes to a customer. */
  private static List<Path> record(RunFolder run) throws IOException {
    List<Path> files = run.recordFiles(run.manifest());
    for (Path file : files) {
      if (!file.toRealPath().startsWith(run.path().toRealPath())) {
        throw new BadInputException(
            Position.of(file.toString()),
            "this is a link out of the run's folder; put the file itself there");
      }
    }
    return files;
  }
}
