package dev.cellrig.reports.log;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problem;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.profile.LogSource;
import dev.cellrig.scenarios.profile.ProfileFile;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads logs for a scenario's profile steps. */
public final class ProfileLogs implements LogSource {
  private static final Pattern FLAG =
      Pattern.compile("--([a-z]+)(?: ([a-z]+=\\w+|dmy|mdy|comma|point|(?:dis)?charge|NAME))?");

  @Override
  public boolean read(Path path, List<Flag> flags, Inputs inputs, Problems problems, RowSink rows) {
    LogOptions options = LogOptions.NONE;
    for (Flag flag : flags) {
      options = options.with(flag.key(), flag.value());
    }
    Path data = Logs.dataFile(path);
    inputs.keep(Source.file(data), ProfileFile.MOST_BYTES);
    if (!data.equals(path)) {
      // With this file the copy is a run's folder too.
      inputs.keep(Source.file(new RunFolder(path).manifestFile()), ProfileFile.MOST_BYTES);
    }
    Position at = Position.of(path.toString());
    Intervals intervals = new Intervals(Double.NaN);
    try {
      LogFacts facts = Logs.readIfLog(path, options, sink(intervals, rows));
      facts.notes().forEach(note -> problems.note(at, inYaml(note)));
      facts.warnings().forEach(warning -> problems.note(at, "warning: " + inYaml(warning)));
      if (intervals.bridges() > 0) {
        problems.note(
            at,
            "gaps that are played at the mean current that the Ah counter shows: "
                + intervals.bridges());
      }
      return true;
    } catch (HeaderSearch.NoLogException e) {
      if (e.isWorkbook()) {
        throw inYaml(e.reason());
      }
      return false;
    } catch (BadInputException e) {
      throw inYaml(e);
    } catch (IOException e) {
      throw new BadInputException(at, "cannot read it: " + FileFailure.cause(e));
    }
  }

  private static RecordSink sink(Intervals intervals, RowSink rows) {
    return new RecordSink() {
      @Override
      public void sample(double[] sample) {
        intervals.accept(sample);
        rows.accept(sample[Signal.TIME.slot()], sample[Signal.VOLTAGE.slot()], intervals.amps());
      }

      @Override
      public void event(Event event) {
        // A log has none.
      }
    };
  }

  private static BadInputException inYaml(BadInputException refusal) {
    Problem problem = refusal.problems().get(0);
    return new BadInputException(problem.at(), inYaml(problem.message()));
  }

  /** Words each flag that a message names as the step's key. */
  private static String inYaml(String message) {
    return FLAG.matcher(message)
        .replaceAll(
            flag ->
                "log: {%s: %s}"
                    .formatted(flag.group(1), Objects.requireNonNullElse(flag.group(2), "…")));
  }
}
