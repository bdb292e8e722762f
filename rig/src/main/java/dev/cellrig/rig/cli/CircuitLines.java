package dev.cellrig.rig.cli;

import dev.cellrig.reports.verdict.DeviceTotals;
import dev.cellrig.reports.verdict.Incidents;
import dev.cellrig.reports.verdict.InjectedFault;
import dev.cellrig.reports.verdict.Names;
import dev.cellrig.reports.verdict.Outlier;
import dev.cellrig.reports.verdict.Responses;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * The lines of a run's summary on a circuit's devices, and on faults and trips. {@code line} takes
 * a label and a text.
 */
record CircuitLines(RunResult result, BiConsumer<String, String> line) {
  private static final int MOST_INCIDENTS = 10;

  void devices() {
    List<DeviceTotals> devices = result.devices();
    if (devices.size() <= DeviceTotals.FEW) {
      devices.forEach(device -> line.accept(device.member().id(), describe(device)));
      return;
    }
    line.accept("Modules", Names.some(result.manifest().roster().ids()));
    for (Outlier outlier : Outlier.among(devices)) {
      line.accept(
          "",
          "%s: %s, %s"
              .formatted(
                  outlier.title(), outlier.id(), Display.of(outlier.value(), outlier.dimension())));
    }
  }

  void incidents() {
    list("Fault", result.faults(), CircuitLines::describe);
    list("Trip", result.incidents().trips(), this::describe);
  }

  private <T> void list(String label, List<T> items, Function<T, String> words) {
    items.stream().limit(MOST_INCIDENTS).forEach(item -> line.accept(label, words.apply(item)));
    if (items.size() > MOST_INCIDENTS) {
      line.accept("", "and " + (items.size() - MOST_INCIDENTS) + " more");
    }
  }

  private static String describe(DeviceTotals device) {
    return "%s, %s, SOC from %s to %s"
        .formatted(
            Summary.span(device.totals().volts(), Dimension.VOLTAGE),
                Summary.span(device.totals().amps(), Dimension.CURRENT),
            Display.of(device.member().startSoc(), Dimension.FRACTION, 3),
                Display.of(device.endSoc(), Dimension.FRACTION, 3));
  }

  private static String describe(InjectedFault fault) {
    if (fault.spells().isEmpty()) {
      return fault.name() + ": never injected";
    }
    InjectedFault.Spell first = fault.spells().get(0);
    return fault.name()
        + " at "
        + Display.duration(first.fromSeconds())
        + (Double.isNaN(first.toSeconds())
            ? ""
            : " for " + Responses.time(first.toSeconds() - first.fromSeconds()))
        + (fault.spells().size() > 1 ? ", " + fault.spells().size() + " times in all" : "")
        + fault.trips().stream()
            .findFirst()
            .map(
                reaction ->
                    "; %s tripped %s into it, to a resolution of %s"
                        .formatted(
                            reaction.trip().name(),
                            Responses.time(reaction.seconds()),
                            Responses.time(reaction.resolutionSeconds())))
            .orElse("");
  }

  private String describe(Incidents.Trip trip) {
    return "%s at %s%s: %s"
        .formatted(
            trip.name(),
            Display.duration(trip.timeSeconds()),
            result.incidents().isExpected(trip) ? ", as expected" : "",
            trip.message());
  }
}
