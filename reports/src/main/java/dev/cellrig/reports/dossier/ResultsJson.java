package dev.cellrig.reports.dossier;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.conformity.Attempt;
import dev.cellrig.reports.conformity.Conformity;
import dev.cellrig.reports.conformity.Evidence;
import dev.cellrig.reports.conformity.Finding;
import dev.cellrig.reports.conformity.Requirement;
import dev.cellrig.reports.print.Issue;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.verdict.CheckResult;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A dossier's {@code results.json}. Values are SI, and one that is not known is null. */
final class ResultsJson {
  /** Words for people, which a later version may choose otherwise. */
  private static final Set<String> PROSE = Set.of("version", "message", "flags");

  private static final double TOLERANCE = 1e-6;

  private ResultsJson() {}

  static ObjectNode of(Assessment assessment, Issue issue) {
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("format", Json.FORMAT)
            .put("version", issue.version())
            .put("identifier", assessment.specification().identifier())
            .put("issued", issue.day())
            .put("signer", issue.signer())
            .put("verdict", assessment.verdict().name())
            .put("exit_code", assessment.verdict().exitCode())
            .put("rehearsal", assessment.isRehearsal());
    assessment.flags().forEach(json.putArray("flags")::add);
    ArrayNode requirements = json.putArray("requirements");
    for (Finding finding : assessment.findings()) {
      Requirement requirement = finding.requirement();
      ArrayNode attempts =
          requirements
              .addObject()
              .put("id", requirement.id())
              .put("text", requirement.text())
              .put("source", requirement.source())
              .put("verdict", finding.conformity().verdict().name())
              .put("conformity", finding.conformity().name())
              .put("message", finding.message())
              .put("rule", requirement.rule().label())
              .put("samples_needed", requirement.samples())
              .put("samples", finding.samples())
              .putArray("attempts");
      finding.attempts().forEach(attempt -> attempt(attempt, attempts.addObject()));
    }
    ArrayNode runs = json.putArray("runs");
    for (Evidence run : assessment.runs()) {
      runs.addObject()
          .put("run", run.name())
          .put("scenario", run.setup().scenario())
          .put("mode", lower(run.manifest().mode()))
          .put("started", run.manifest().started())
          .put("sample", run.sample())
          .put("verdict", run.verdict().name())
          .put("data_sha256", run.dataSha256());
    }
    return json;
  }

  private static void attempt(Attempt attempt, ObjectNode json) {
    ArrayNode values =
        json.put("run", attempt.run().name())
            .put("sample", attempt.run().sample())
            .put("counts", attempt.conformity().isPresent())
            .put("conformity", attempt.conformity().map(Conformity::name).orElse(null))
            .put("message", attempt.message())
            .putArray("values");
    attempt.appraisals().stream()
        .flatMap(appraisal -> appraisal.measurands().stream())
        .forEach(
            measurand -> {
              CheckResult result = measurand.result();
              ArrayNode budget =
                  values
                      .addObject()
                      .put("check", result.check().name())
                      .put("value", Json.known(result.value()))
                      .put("relation", result.relation())
                      .put("limit", Json.known(result.limit()))
                      .put("unit", result.dimension().symbol())
                      .put("expanded_uncertainty", Json.known(measurand.budget().expanded()))
                      .put("guard_band", Json.known(measurand.band()))
                      .put("zone", lower(measurand.zone()))
                      .putArray("budget");
              measurand
                  .budget()
                  .parts()
                  .forEach(
                      part ->
                          budget
                              .addObject()
                              .put("reading", part.reading())
                              .put("instrument", part.instrument())
                              .put("cause", lower(part.cause()))
                              .put("bound", part.bound().value())
                              .put("bound_unit", part.bound().dimension().symbol())
                              .put("standard_uncertainty", part.standard()));
            });
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A sentence for each verdict or figure that is stated otherwise than it is computed. */
  static Stream<String> differences(String place, JsonNode stated, JsonNode computed) {
    if (computed.isObject()) {
      return computed
          .propertyStream()
          .filter(key -> !PROSE.contains(key.getKey()))
          .flatMap(
              key ->
                  differences(
                      place + " " + key.getKey(), stated.path(key.getKey()), key.getValue()));
    }
    if (computed.isArray()) {
      return stated.size() != computed.size()
          ? Stream.of(
              "%s: %s are stated, but the raw data give %s"
                  .formatted(place, stated.size(), computed.size()))
          : IntStream.range(0, computed.size())
              .boxed()
              .flatMap(
                  i ->
                      differences(
                          place
                              + " "
                              + computed
                                  .get(i)
                                  .path("id")
                                  .asText(
                                      computed.get(i).path("run").asText(String.valueOf(i + 1))),
                          stated.path(i),
                          computed.get(i)));
    }
    boolean same =
        (computed.isNumber() && stated.isNumber())
            ? Math.abs(stated.asDouble() - computed.asDouble())
                <= TOLERANCE * Math.abs(computed.asDouble())
            : computed.equals(stated);
    return same
        ? Stream.of()
        : Stream.of(
            "%s is stated as %s, but the raw data give %s"
                .formatted(place, stated.isMissingNode() ? "nothing" : stated, computed));
  }
}
