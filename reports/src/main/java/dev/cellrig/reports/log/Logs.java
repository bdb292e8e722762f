package dev.cellrig.reports.log;

import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
    if (!Files.exists(run.manifestFile())) {
      throw new BadInputException(
          Position.of(path.toString()), "this is a folder, but not a run's; name one log in it");
    }
    return run.dataFile(run.manifest());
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
