package dev.cellrig.scenarios.profile;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns the speed table of a profile step that has a {@code vehicle} into a profile of power. */
public final class DriveCycles {
  private static final int MOST_CELLS = 1_000_000;

  // Rows further apart than this are parted, so that the power follows a long ramp of speed.
  private static final double LONGEST_RAMP_SECONDS = 1;

  private record File(String name, Optional<String> column, Optional<String> unit) {}

  private final Inputs inputs;
  private final Problems problems;
  private final Map<File, Optional<SpeedTable>> tables = new HashMap<>();

  public DriveCycles(Inputs inputs, Problems problems) {
    this.inputs = inputs;
    this.problems = problems;
  }

  /**
   * The power into one of the vehicle's cells.
   *
   * @param text puts the scenario's parameters into a value
   */
  public Profile read(Source source, Fields step, Function<Node, Text> text) {
    int refusalsBefore = problems.refusals();
    Stream.of("log", "positive")
        .filter(step::has)
        .forEach(
            key ->
                problems.add(
                    step.at(key), "\"" + key + "\" does not apply to a speed table; remove it"));
    Fields keys = new Fields(step.node("vehicle").orElseThrow().mapping(), problems, Vehicle.KEYS);
    Vehicle vehicle = Vehicle.read(keys, text);
    int cells =
        keys.optional("cells", node -> Fields.count(text.apply(node), 1, MOST_CELLS)).orElse(1);
    if (keys.has("cells") && step.has("peak")) {
      problems.add(step.at("peak"), "\"peak\" and \"cells\" both size the profile; keep one");
    }
    Optional<Text> column = step.optional("column", text);
    Optional<Text> unit = step.optional("unit", text);
    Optional<SpeedTable> table =
        tables.computeIfAbsent(
            new File(source.canonical().toString(), column.map(Text::value), unit.map(Text::value)),
            key ->
                problems.attempt(
                    () ->
                        SpeedTable.read(
                            new TimedTable(source, inputs, problems), column, unit, problems)));
    if (table.isEmpty() || problems.refusals() > refusalsBefore) {
      throw BadInputException.alreadyReported();
    }
    Profile profile =
        drive(table.get().points(), vehicle, cells)
            .profile(Dimension.POWER, new Position(source.name(), 1, 1));
    problems.note(
        step.at("profile"),
        "this drives %s km in %s"
            .formatted(
                Display.number(table.get().metres() / 1000, 5),
                Display.duration(Micros.seconds(profile.endMicros(profile.segments() - 1)))));
    return profile;
  }

  private static Segments drive(List<SpeedTable.Point> points, Vehicle vehicle, int cells) {
    Segments segments = new Segments(true, false);
    double count = 0;
    for (int i = 1; i < points.size(); i++) {
      SpeedTable.Point from = points.get(i - 1);
      SpeedTable.Point to = points.get(i);
      double seconds = to.seconds() - from.seconds();
      double gain = to.metresPerSecond() - from.metresPerSecond();
      double steepening = to.grade() - from.grade();
      double pieces =
          gain == 0 && steepening == 0 ? 1 : Math.max(1, Math.rint(seconds / LONGEST_RAMP_SECONDS));
      count += pieces;
      if (count > ProfileFile.MOST_ROWS) {
        throw to.time()
            .error(
                "the cycle passes the limit of "
                    + ProfileFile.MOST_ROWS
                    + " levels of power; shorten it and repeat it");
      }
      for (int piece = 0; piece < pieces; piece++) {
        double watts =
            vehicle.batteryWatts(
                from.metresPerSecond() + gain * piece / pieces,
                from.metresPerSecond() + gain * (piece + 1) / pieces,
                seconds / pieces,
                from.grade() + steepening * (piece + 0.5) / pieces);
        segments.add(seconds / pieces, watts / cells, to.time());
      }
    }
    return segments;
  }
}
