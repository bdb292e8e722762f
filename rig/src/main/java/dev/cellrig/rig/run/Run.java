package dev.cellrig.rig.run;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.RunResult;
import java.io.IOException;

/** One run of a plan, on any kind of bench. */
public interface Run {

  /** Runs it, and leaves the record and the results in a folder. */
  RunResult recordIn(RunFolder folder) throws IOException;

  /** Stops the run from any thread, even if it has not begun. */
  void abort(String message);
}
