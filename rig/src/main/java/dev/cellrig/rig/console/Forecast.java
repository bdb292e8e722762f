package dev.cellrig.rig.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.fixtures.network.Branch;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.watch.Watch;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.resume.Origin;
import dev.cellrig.rig.run.Manifests;
import dev.cellrig.scenarios.input.BadInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a rehearsal says of a run in progress: when each step begins, and how its devices are
 * connected.
 */
final class Forecast implements RecordSink {
  private static final int MOST_STEPS = 200_000;

  private final JsonNode layout;
  private double[] starts = new double[64];
  private int steps;
  private double endSeconds = Double.NaN;

  private Forecast(Plan plan) {
    layout =
        plan.network()
            .map(network -> layout(network.root(), network.ids()))
            .orElse(Json.MAPPER.nullNode());
  }

  /** Empty if the run's files are gone, or have changed since it began. */
  static Optional<Forecast> of(RunFolder folder, Manifest manifest, boolean timed) {
    try {
      Plan plan = Planner.plan(Origin.read(folder).request(Optional.empty(), false));
      if (!Manifests.inputs(plan.inputs()).equals(manifest.inputs())) {
        return Optional.empty();
      }
      Forecast forecast = new Forecast(plan);
      return Optional.of(
          timed
              ? Workshop.limited(plan.startingAt(manifest.startSoc(), plan.startCelsius()))
                  .rehearse(unused -> forecast)
              : forecast);
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }

  private static JsonNode layout(Branch branch, List<String> ids) {
    if (branch instanceof Branch.Leaf leaf) {
      return Json.MAPPER.getNodeFactory().textNode(ids.get(leaf.part()));
    }
    ObjectNode json = Json.MAPPER.createObjectNode();
    json.putArray(branch instanceof Branch.Series ? "series" : "parallel")
        .addAll(
            (branch instanceof Branch.Series series
                    ? series.branches()
                    : ((Branch.Parallel) branch).branches())
                .stream().map(part -> layout(part, ids)).toList());
    return json;
  }

  JsonNode layout() {
    return layout;
  }

  @Override
  public void sample(double[] sample) {}

  @Override
  public void event(Event event) {
    if (event instanceof Event.StepStarted && steps < MOST_STEPS) {
      starts = steps < starts.length ? starts : Arrays.copyOf(starts, 2 * steps);
      starts[steps++] = event.timeSeconds();
    } else if (event instanceof Event.RunEnded ended
        && ended.ending().reason() != Ending.Reason.ABORTED) {
      endSeconds = event.timeSeconds();
    }
  }

  /**
   * Counted from the step in progress, so that steps which ended early or late add no error. NaN if
   * it is not known.
   */
  double secondsLeft(Watch watch) {
    long number = watch.step().map(Event.StepStarted::step).orElse(0L);
    if (number < 1 || number > steps) {
      return Math.max(0, endSeconds - watch.workedSeconds());
    }
    double next = number < steps ? starts[(int) number] : endSeconds;
    return endSeconds - Math.min(starts[(int) number - 1] + watch.stepSeconds(), next);
  }
}
