package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Text;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads cyclers' logs and runs' folders. That takes the importers, which this module may not use.
 */
public interface LogSource {
  /** Takes nothing for a log, so that every profile is read as a plain table. */
  LogSource NONE = (path, flags, inputs, problems, rows) -> false;

  /** A flag of {@code cellrig import}, without its dashes. */
  record Flag(Text key, Text value) {}

  /** Takes each row: its time, and what flowed up to it. Positive charges. */
  interface RowSink {
    void accept(double seconds, double volts, double amps);
  }

  /**
   * Streams a log and keeps its files in {@code inputs}.
   *
   * @return false for a text that lacks a log's columns, and may be a plain profile
   */
  boolean read(Path path, List<Flag> flags, Inputs inputs, Problems problems, RowSink rows);
}
