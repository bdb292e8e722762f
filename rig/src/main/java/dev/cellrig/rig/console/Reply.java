package dev.cellrig.rig.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.cellrig.reports.record.Json;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A whole response. */
@SuppressWarnings("ArrayRecordComponent")
record Reply(int status, String type, byte[] body) {
  static Reply json(int status, JsonNode json) {
    try {
      return new Reply(status, "application/json", Json.MAPPER.writeValueAsBytes(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Reply error(int status, String message) {
    return json(status, Json.MAPPER.createObjectNode().put("error", message));
  }

  static ArrayNode places(List<Problem> problems) {
    ArrayNode all = Json.MAPPER.createArrayNode();
    problems.forEach(
        problem ->
            all.addObject()
                .put("file", Position.of(problem.at().file()).brief())
                .put("line", problem.at().line())
                .put("column", problem.at().column())
                .put("message", problem.message()));
    return all;
  }
}
