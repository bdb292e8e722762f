package dev.cellrig.reports.watch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.Judge;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes a record as it grows, and can say at any time how it stands. Not thread-safe. */
public final class Watch implements RecordSink {
  private static final int MOST_EVENTS = 100;
  private static final int MOST_CHECKS = 60;
  private static final Map<String, Signal> NOW =
      new TreeMap<>(
          Map.of(
              "voltage_v",
              Signal.VOLTAGE,
              "model_voltage_v",
              Signal.MODEL_VOLTAGE,
              "current_a",
              Signal.CURRENT,
              "temperature_degc",
              Signal.TEMPERATURE,
              "soc",
              Signal.SOC));

  private final Manifest manifest;
  private final Judge judge;
  private final Curves curves;
  private final double[] last;
  private final Deque<Event> events = new ArrayDeque<>();
  private final Map<Long, Event.StepStarted> active = new LinkedHashMap<>();
  private double[] shown;
  private double pausedBeforeStep;
  private @Nullable RunResult result;

  public Watch(Manifest manifest) {
    this.manifest = manifest;
    this.judge = new Judge(manifest, (analysis, row) -> {});
    this.curves = new Curves(manifest.roster());
    this.last = manifest.roster().emptySample();
    this.shown = last;
  }

  @Override
  public void sample(double[] sample) {
    if (sample[Signal.STEP.slot()] != last[Signal.STEP.slot()]) {
      pausedBeforeStep = judge.pausedSeconds();
    }
    judge.sample(sample);
    curves.add(sample);
    System.arraycopy(sample, 0, last, 0, last.length);
    shown = last;
  }

  /**
   * Shows a reading in place of the record's last row, if it is no older. With slow sampling that
   * row may be from before the output went on. It counts in no check and no curve.
   */
  public void preview(double[] reading) {
    int time = Signal.TIME.slot();
    boolean newer =
        reading.length == last.length && (reading[time] >= last[time] || Double.isNaN(last[time]));
    shown = newer ? reading : last;
  }

  @Override
  public void event(Event event) {
    judge.event(event);
    if (event instanceof Event.StepStarted started) {
      active.put(started.step(), started);
    } else if (event instanceof Event.StepEnded ended) {
      active.remove(ended.step());
    } else if (event instanceof Event.Gap) {
      active.clear();
    }
    if (EventText.of(event).isPresent()) {
      events.addFirst(event);
    }
    if (events.size() > MOST_EVENTS) {
      events.removeLast();
    }
  }

  /** The result, once the whole record has gone by. */
  public RunResult finish() {
    if (result == null) {
      result = judge.finish();
    }
    return result;
  }

  /** The run's time at its latest reading, less its pauses. */
  public double workedSeconds() {
    return shown[Signal.TIME.slot()] - judge.pausedSeconds();
  }

  /** The step that began last among those in progress. */
  public Optional<Event.StepStarted> step() {
    return active.values().stream().reduce((earlier, later) -> later);
  }

  /** For how long that step has run, less its pauses. */
  public double stepSeconds() {
    return step()
        .map(step -> Math.max(0, workedSeconds() + pausedBeforeStep - step.timeSeconds()))
        .orElse(0.0);
  }

  /** All of it, by the keys of the console's interface. */
  public ObjectNode json() {
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("scenario", manifest.scenario())
            .put("device", manifest.device().name())
            .putPOJO("mode", manifest.mode())
            .put("started", manifest.started())
            .put("abuse", !manifest.abused().isEmpty())
            .put("time_s", Json.known(shown[Signal.TIME.slot()]))
            .putPOJO("params", manifest.params());
    judge.bench().ready().ifPresent(ready -> json.put("bench", ready.bench()));
    ArrayNode steps = json.putArray("steps");
    active
        .values()
        .forEach(step -> steps.addObject().put("number", step.step()).put("text", step.text()));
    now(json.putObject("now"), 0);
    checks(json);
    ArrayNode modules = json.putArray("modules");
    List<String> ids = manifest.roster().ids();
    for (int i = 0; i < ids.size(); i++) {
      ObjectNode module =
          modules
              .addObject()
              .put("id", ids.get(i))
              .put("name", manifest.roster().members().get(i).name());
      now(module, Roster.base(i));
      int slot = manifest.roster().slot(ids.get(i) + ".mode");
      Arrays.stream(Route.values())
          .filter(route -> slot >= 0 && route.code() == shown[slot])
          .forEach(route -> module.put("mode", route.label()));
    }
    ArrayNode latest = json.putArray("events");
    events.forEach(
        event ->
            latest
                .addObject()
                .put("time_s", event.timeSeconds())
                .put("text", EventText.of(event).orElseThrow()));
    curves.put(json.putObject("curves"));
    curves.putRecent(json.putObject("recent"));
    return json;
  }

  private void now(ObjectNode json, int base) {
    NOW.forEach((key, signal) -> json.put(key, Json.known(shown[base + signal.slot()])));
  }

  /** Of too many, those that are nearest to failing. */
  private void checks(ObjectNode json) {
    List<CheckResult> all = result == null ? judge.checksSoFar() : result.checks();
    List<CheckResult> listed =
        all.size() <= MOST_CHECKS
            ? all
            : all.stream()
                .sorted(
                    Comparator.comparing(CheckResult::verdict)
                        .reversed()
                        .thenComparingDouble(Watch::room))
                .limit(MOST_CHECKS)
                .toList();
    ArrayNode checks = json.put("checks_omitted", all.size() - listed.size()).putArray("checks");
    for (CheckResult check : listed) {
      String standing =
          check.verdict() == Verdict.PASS
              ? "holding"
              : check.verdict() == Verdict.FAIL
                  ? "outside"
                  : Double.isNaN(check.value()) ? "waiting" : "open";
      Dimension ofMargin =
          check.dimension().equals(Dimension.TEMPERATURE)
              ? Dimension.TEMPERATURE_DIFFERENCE
              : check.dimension();
      checks
          .addObject()
          .put("name", check.check().name())
          .put("standing", result == null ? standing : check.verdict().name())
          .put("value", show(check.value(), check.dimension()))
          .put("limit", (check.relation() + " " + show(check.limit(), check.dimension())).strip())
          .put("margin", show(check.margin(), ofMargin))
          .put("room", Json.known(room(check)))
          .put("message", check.message());
    }
  }

  /** The margin as a share of the larger of the value and the limit. */
  private static double room(CheckResult check) {
    return check.margin() / Math.max(Math.abs(check.value()), Math.abs(check.limit()));
  }

  private static String show(double value, Dimension dimension) {
    return Double.isFinite(value) ? Display.of(value, dimension) : "";
  }
}
