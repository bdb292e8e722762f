package dev.cellrig.reports.log;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.Names;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a log of any known kind. */
public final class Logs {
  private Logs() {}

  /**
   * Streams a file or a run's folder. Samples are in SI with positive current charging, time never
   * falls, and the array is reused. {@link Signal#CHARGE} is the cycler's own net counter, if any.
   * Each sample has a voltage and a current, unless the options allow less; any other signal may be
   * NaN in some rows. No events are passed on.
   */
  public static LogFacts read(Path path, LogOptions options, RecordSink sink) throws IOException {
    try {
      return readIfLog(path, options, sink);
    } catch (HeaderSearch.NoLogException e) {
      throw e.reason();
    }
  }

  static LogFacts readIfLog(Path path, LogOptions options, RecordSink sink)
      throws IOException, HeaderSearch.NoLogException {
    Remarks remarks = new Remarks();
    Path data = dataFile(path);
    if (!data.equals(path)) {
      circuitNote(new RunFolder(path)).ifPresent(remarks::note);
    }
    try (LogFile file = open(data)) {
      return new LogReader(file.table(options, remarks), options, remarks).read(sink);
    }
  }

  /** The file that holds the rows. */
  static Path dataFile(Path path) {
    if (!Files.isDirectory(path)) {
      return path;
    }
    RunFolder run = new RunFolder(path);
    if (!run.isBegun()) {
      throw new BadInputException(
          Position.of(path.toString()), "this is a folder, but not a run's; name one log in it");
    }
    return run.dataFile(run.manifest());
  }

  private static Optional<String> circuitNote(RunFolder run) {
    Manifest manifest = run.manifest();
    List<String> files =
        manifest.roster().ids().stream().map(id -> "data/" + id + ".bdf.csv").toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "this run had a circuit, and what is read is its terminals, data/%s.bdf.csv; for one device, name its file in this folder: %s"
            .formatted(manifest.device().id(), Names.some(files)));
  }

  private static LogFile open(Path file) {
    try {
      return new LogFile(file);
    } catch (IOException e) {
      throw new BadInputException(
          Position.of(file.toString()), "cannot read it: " + FileFailure.cause(e));
    }
  }
}
