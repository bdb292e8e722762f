package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.Heading;
import dev.cellrig.scenarios.units.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a profile of the current or the power in a log. */
public final class LoggedProfile implements LogSource.RowSink {
  private final Segments segments = new Segments(false, true);
  private final Text whole;
  private final boolean power;
  private int rows;

  private LoggedProfile(Source source, boolean power) {
    this.whole = Text.of("", Position.of(source.name()));
    this.power = power;
  }

  /**
   * The profile, unless the file is no log.
   *
   * @param column "current", "power", or the heading of the current
   */
  public static Optional<Profile> read(
      Source source,
      Optional<Text> column,
      List<LogSource.Flag> flags,
      LogSource logs,
      Inputs inputs,
      Problems problems) {
    Heading heading = Heading.of(column.map(Text::value).orElse("current"));
    String name = heading.name();
    // A C-rate or a plain load is nothing that a log's reader knows.
    if (heading.isLevel() && !name.matches("current|i|power")) {
      return Optional.empty();
    }
    LoggedProfile profile = new LoggedProfile(source, name.equals("power"));
    List<LogSource.Flag> all = new ArrayList<>(flags);
    if (!profile.power && !name.equals("current")) {
      all.add(forCurrent("column", column.orElseThrow()));
    }
    if (source.inLibrary() || !logs.read(source.path(), all, inputs, problems, profile)) {
      return Optional.empty();
    }
    Dimension dimension = profile.power ? Dimension.POWER : Dimension.CURRENT;
    problems.note(profile.whole.start(), "this is a log, so each level holds up to its row's time");
    return Optional.of(profile.segments.profile(dimension, profile.whole.start()));
  }

  /** A flag that names the current's column or unit. */
  public static LogSource.Flag forCurrent(String key, Text value) {
    return new LogSource.Flag(
        Text.of(key, value.start()),
        new Text("current=" + value.value(), offset -> value.start(), ""));
  }

  @Override
  public void accept(double seconds, double volts, double amps) {
    if (++rows > ProfileFile.MOST_ROWS) {
      throw whole.error("the profile passes the limit of " + ProfileFile.MOST_ROWS + " rows");
    }
    segments.add(seconds, power ? volts * amps : amps, whole);
  }
}
