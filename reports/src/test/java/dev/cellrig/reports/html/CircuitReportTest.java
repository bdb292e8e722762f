package dev.cellrig.reports.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.verdict.DeviceTotals;
import dev.cellrig.scenarios.scenario.Check;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircuitReportTest {
  @TempDir Path folder;
  private final CircuitRecord pair = new CircuitRecord(2, "Cell");

  @Test
  void plotsAndTabulatesEachOfAFewModules() throws IOException {
    Rendered report = pair.render(360, folder);

    JsonNode circuit = report.json("#record").get("circuit");
    assertThat(circuit.findValuesAsText("title"))
        .containsExactly(
            "Sensor fault in m1.voltage",
            "State of charge",
            "Temperature",
            "m1 voltage",
            "m1 current",
            "m2 voltage",
            "m2 current");
    assertThat(circuit.get("lanes").findValuesAsText("label")).containsExactly("BMS", "m1", "m2");
    assertThat(circuit.at("/lanes/1/shares/charging").binaryValue()).startsWith(0, 0, 0, 0, 255, 0);
    assertThat(report.texts("#module-totals tbody tr:eq(1) td"))
        .contains("m2", "100 % → 90 %", "100 mAh, 0 Ah", "50 mV, 50 mV");
    assertThat(report.texts("#module-modes tbody tr:eq(0) td"))
        .containsExactly("m1", "4 min 30 s (75 %)", "90 s (25 %)", "–", "–");
    assertThat(report.text("#module-ratings tbody")).contains("m1, m2", "limit 2.5 V to 4.5 V");
    assertThat(report.page().select("#faults, #abuse, #stretched")).isEmpty();
  }

  @Test
  void showsAnExpectedTripAsAResponseAndNoFailure() throws IOException {
    pair.inject("Fault external_short, resistance 1 Ω");
    pair.timed("Trips", Check.Kind.TRIP, "bms.overcurrent", 0);
    pair.timed("Opens", Check.Kind.HAPPENS, "bms.closed == 0", 5);

    Rendered report = pair.render(30, folder);

    assertThat(report.text("#verdict")).isEqualTo("PASS");
    assertThat(report.page().select(".finding:not(.held)")).isEmpty();
    assertThat(report.text(".finding"))
        .contains("Expected trip: bms.overcurrent", "Response 3 s Resolution 1 s Required ≤ 5 s");
    assertThat(report.text(".fault > p"))
        .isEqualTo("short external_short, resistance 1 Ω At 10 s for 10 s");
    assertThat(report.texts(".fault tbody tr"))
        .containsExactly(
            "PASS Trips Check 1 2 s resolution 1 s at any time",
            "PASS Opens Check 2 3 s resolution 1 s ≤ 5 s");
    assertThat(report.json("#record").get("marks")).isEmpty();
    assertThat(report.json("#record").at("/expected/0/at").asDouble()).isEqualTo(12);
    assertThat(report.json("#record").get("faults"))
        .hasToString("[{\"from\":10.0,\"to\":20.0,\"label\":\"short\"}]");
  }

  @Test
  void tellsOfAnUnexpectedTripAMissingResponseAndAFaultThatNeverBegan() throws IOException {
    pair.events.add(new Event.Faulted(0, "late", Event.Phase.PLANNED));
    pair.inject("a short");
    pair.timed("Cools", Check.Kind.HAPPENS, "m1.temperature < 5 °C", 5);

    Rendered report = pair.render(30, folder);

    assertThat(report.text(".finding:not(.held)")).contains("Trip that no check expects", "Cools");
    assertThat(report.text("#checks tbody")).contains("never came ≤ 5 s");
    assertThat(report.text("#faults"))
        .contains(
            "UNEXPECTED Trip bms.overcurrent A short. 2 s resolution 1 s", "late Never injected");
  }

  @Test
  void saysOnTheFirstScreenThatTheLimitsWereAbuseLimits() throws IOException {
    pair.abused = List.of("m2");

    Rendered report = pair.render(5, folder);

    assertThat(report.text("#summary #abuse")).contains("Abuse test", "safety limits of m2");
    assertThat(report.texts("#module-ratings tbody tr"))
        .map(row -> row.contains("abuse limit"))
        .containsExactly(false, true);
  }

  @Test
  void namesTheOutlierOfALongStringAndFoldsItsChecks() throws IOException {
    CircuitRecord string = new CircuitRecord(96, "Cell");
    string.each("rms(#.voltage - #.model.voltage) <= 20 mV");

    Rendered report = string.render(30_000, folder);

    assertThat(report.bytes()).isLessThan(3_000_000);
    assertThat(report.page().select("#shortened")).isEmpty();
    assertThat(report.texts("#checks > table tbody tr"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("2 FAIL"),
            row -> assertThat(row).contains("PASS", "held for 94 more devices"));
    assertThat(report.page().select("#folded tbody tr")).hasSize(94);
    assertThat(report.text(".outliers")).contains("largest RMS model error m2 50 mV");
    assertThat(report.json("#record").at("/circuit/panels/1").findValuesAsText("label"))
        .startsWith("m2")
        .endsWith("All 96");
    assertThat(report.text("#lanes")).contains("73 more switched modules");
  }

  @Test
  void fitsTheMostModulesThatArePlottedOneByOne() throws IOException {
    Rendered report = new CircuitRecord(DeviceTotals.FEW, "Cell").render(24_000, folder);

    assertThat(report.bytes()).isLessThan(3_000_000);
    assertThat(report.text("#stretched")).contains("no peak is lost");
  }

  @Test
  void keepsUsersTextAsText() throws IOException {
    String text = "</script><b id=\"x\">";
    CircuitRecord record = new CircuitRecord(2, text);
    record.fault = text;
    record.inject(text);
    record.timed(text, Check.Kind.TRIP, "bms.overcurrent", 5);

    Rendered report = record.render(30, folder);

    assertThat(report.page().select("#x")).isEmpty();
    assertThat(
            List.of(
                report.text("#faults"),
                report.text("#modules"),
                report.json("#record").at("/faults/0/label").asText()))
        .allMatch(shown -> shown.contains(text));
  }
}
