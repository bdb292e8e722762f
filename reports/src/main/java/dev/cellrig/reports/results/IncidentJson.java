package dev.cellrig.reports.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.verdict.Incidents;
import dev.cellrig.reports.verdict.InjectedFault;
import dev.cellrig.reports.verdict.RunResult;

/** The faults and trips of {@code result.json}. A run without any has neither key. */
final class IncidentJson {
  private IncidentJson() {}

  static void put(ObjectNode json, RunResult result) {
    result
        .faults()
        .forEach(fault -> fault(json.withArrayProperty("faults").addObject(), fault, result));
    for (Incidents.Trip trip : result.incidents().trips()) {
      json.withArrayProperty("trips")
          .addObject()
          .put("name", trip.name())
          .put("time_s", trip.timeSeconds())
          .put("resolution_s", trip.resolutionSeconds())
          .put("expected", result.incidents().isExpected(trip))
          .put("message", trip.message());
    }
  }

  private static void fault(ObjectNode json, InjectedFault fault, RunResult result) {
    json.put("name", fault.name()).put("text", fault.text());
    ArrayNode spells = json.putArray("injected");
    fault
        .spells()
        .forEach(
            spell ->
                spells
                    .addObject()
                    .put("from_s", spell.fromSeconds())
                    .put("to_s", Json.known(spell.toSeconds())));
    ArrayNode checks = json.putArray("checks");
    fault.checks().forEach(number -> checks.add(result.checks().get(number - 1).check().name()));
    ArrayNode trips = json.putArray("trips");
    fault
        .trips()
        .forEach(
            reaction ->
                trips
                    .addObject()
                    .put("name", reaction.trip().name())
                    .put("after_s", reaction.seconds())
                    .put("resolution_s", reaction.resolutionSeconds()));
  }
}
