package dev.cellrig.reports.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.BenchLog;
import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.DeviceTotals;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Totals;
import java.io.IOException;

/** The content of {@code result.json}. A value that is not known is null. */
final class ResultJson {
  private ResultJson() {}

  static String of(RunResult result) throws IOException {
    Manifest manifest = result.manifest();
    Ending ending = result.ending();
    ObjectNode json = Json.MAPPER.createObjectNode();
    json.put("format", Json.FORMAT)
        .put("verdict", result.verdict().name())
        .put("exit_code", result.exitCode())
        .putPOJO("mode", manifest.mode())
        .put("scenario", manifest.scenario())
        .put("device", manifest.device().name())
        .put("actual", manifest.actual())
        .put("seed", manifest.seed())
        .put("version", manifest.version());
    manifest.abused().forEach(id -> json.withArrayProperty("abused").add(id));
    json.putObject("run")
        .put("verdict", result.runVerdict().name())
        .put("message", result.runMessage());
    ArrayNode checks = json.putArray("checks");
    result.checks().forEach(check -> check(checks.addObject(), check));
    result.cautions().forEach(caution -> json.withArrayProperty("cautions").add(caution));
    json.putObject("stop")
        .putPOJO("reason", ending.reason())
        .put("message", ending.message())
        .put("time_s", ending.timeSeconds());
    ObjectNode safe = json.putObject("safe_state").put("confirmed_off", ending.confirmedOff());
    BenchLog bench = result.bench();
    bench
        .switchedOff()
        .ifPresent(
            off -> safe.put("by", off.by()).putPOJO("instruments", off.state().instruments()));
    bench
        .ready()
        .ifPresent(
            ready ->
                json.putObject("bench")
                    .put("name", ready.bench())
                    .put("serial", ready.serial())
                    .putPOJO("unwatched", ready.unwatched())
                    .putPOJO("instruments", ready.instruments()));
    bench
        .gaps()
        .forEach(
            gap ->
                json.withArrayProperty("gaps")
                    .addObject()
                    .put("from_s", gap.fromSeconds())
                    .put("to_s", gap.timeSeconds()));
    result
        .pauses()
        .forEach(
            pause ->
                json.withArrayProperty("pauses")
                    .addObject()
                    .put("from_s", pause.fromSeconds())
                    .put("to_s", pause.toSeconds())
                    .put("by", pause.by()));
    if (bench.bridges().count() > 0) {
      json.putObject("bridged")
          .put("gaps", bench.bridges().count())
          .put("duration_s", bench.bridges().seconds());
    }
    ObjectNode timing =
        json.putObject("timing")
            .put("started", manifest.started())
            .put("duration_s", ending.timeSeconds())
            .put("wall_s", Json.known(ending.wallSeconds()))
            .put("samples", result.totals().samples())
            .put("readings", ending.readings());
    bench
        .timing()
        .ifPresent(achieved -> timing.setAll(Json.MAPPER.<ObjectNode>valueToTree(achieved)));
    totals(json.putObject("totals"), result.totals());
    result
        .devices()
        .forEach(
            device ->
                device(json.withObjectProperty("devices").putObject(device.member().id()), device));
    IncidentJson.put(json, result);
    ObjectNode analyses = json.putObject("analyses");
    result
        .tables()
        .forEach(table -> TableJson.put(analyses.putObject(table.analysis().name()), table));
    return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n";
  }

  private static void check(ObjectNode json, CheckResult result) {
    json.put("name", result.check().name())
        .put("verdict", result.verdict().name())
        .put("value", Json.known(result.value()))
        .put("relation", result.relation())
        .put("limit", Json.known(result.limit()))
        .put("unit", result.dimension().symbol())
        .put("margin", Json.known(result.margin()))
        .put("at_s", Json.known(result.atSeconds()))
        .put("expect", result.check().statement())
        .putPOJO("during", result.check().during())
        .put("message", result.message());
    if (!Double.isNaN(result.resolutionSeconds())) {
      json.put("resolution_s", result.resolutionSeconds());
    }
  }

  private static void device(ObjectNode json, DeviceTotals device) {
    json.put("name", device.member().name())
        .put("start_soc", Json.known(device.member().startSoc()))
        .put("end_soc", Json.known(device.endSoc()));
    totals(json, device.totals());
    json.putObject("model_error_v")
        .put("rms", Json.known(device.rmsErrorVolts()))
        .put("max", Json.known(device.worstErrorVolts()));
    device
        .modeSeconds()
        .forEach((mode, seconds) -> json.withObjectProperty("mode_s").put(mode.label(), seconds));
  }

  private static void totals(ObjectNode json, Totals totals) {
    json.put("charged_ah", totals.chargedCoulombs() / 3600)
        .put("discharged_ah", totals.dischargedCoulombs() / 3600)
        .put("charged_wh", totals.chargedJoules() / 3600)
        .put("discharged_wh", totals.dischargedJoules() / 3600);
    span(json, "voltage_v", totals.volts());
    span(json, "current_a", totals.amps());
    span(json, "power_w", totals.watts());
    span(json, "temperature_degc", totals.celsius());
    span(json, "soc", totals.soc());
  }

  private static void span(ObjectNode json, String key, Totals.Span span) {
    json.putObject(key).put("min", Json.known(span.min())).put("max", Json.known(span.max()));
  }
}
