package dev.cellrig.reports.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.Totals;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {
  @TempDir Path folder;
  private final ExampleRun run = new ExampleRun();
  private Traces traces = PulseRecord.of(0.001);

  @Test
  void opensWithTheVerdictAndWhatWasTested() throws IOException {
    Rendered report = render();

    assertThat(report.text("#verdict")).isEqualTo("PASS");
    assertThat(report.text("#summary")).contains("Pulse resistance (HPPC)", "Linear cell", "13 h");
    assertThat(report.page().select("#not-off, #actual, .finding, #shortened")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "VIRTUAL, Virtual bench No real device was tested",
    "SIMULATED, Simulated instruments No real device was tested",
    "LIVE, Live bench",
    "REPLAY, Replay of a log"
  })
  void saysWhereTheReadingsCameFrom(Manifest.Mode mode, String words) throws IOException {
    run.mode = mode;

    assertThat(render().text("#summary #bench")).contains(words);
  }

  @Test
  void saysWhichCheckFailedByHowMuchAndWhen() throws IOException {
    run.checks.add(ExampleRun.residual("Close in pulses", Verdict.FAIL, 0.0312, 45_730));

    Rendered report = render();

    assertThat(report.text("#verdict")).isEqualTo("FAIL");
    assertThat(report.text("#summary")).contains("1 of 2 checks failed", "Close in pulses");
    assertThat(report.texts("#summary .finding dd"))
        .containsExactly("31.2 mV", "≤ 25 mV", "6.2 mV", "12 h 42 min 10 s");
    assertThat(report.page().select(".finding a").attr("data-at")).isEqualTo("45730.0");
    assertThat(report.json("#record").get("marks"))
        .hasToString("[{\"at\":45730.0,\"label\":\"Check 2\"}]");
  }

  @Test
  void showsAValueJustOverItsLimitWithEnoughDigits() throws IOException {
    run.checks.add(ExampleRun.residual("Close", Verdict.FAIL, 0.0250001, 1));

    assertThat(render().texts(".finding dd")).startsWith("25.0001 mV", "≤ 25 mV");
  }

  @Test
  void neverHidesAFailureBehindManyPasses() throws IOException {
    for (int i = 0; i < 900; i++) {
      run.checks.add(run.checks.get(0));
    }
    run.checks.add(ExampleRun.residual("The last", Verdict.FAIL, 1, 1));

    Rendered report = render();

    assertThat(report.texts("#checks tbody tr").get(0)).startsWith("902 FAIL The last");
    assertThat(report.text("#checks .remark")).contains("500 of 902");
  }

  @Test
  void callsARunAnErrorIfTheBenchMayBeOn() throws IOException {
    run.confirmedOff = false;

    Rendered report = render();

    assertThat(report.text("#summary > :first-child")).contains("NOT confirmed off");
    assertThat(report.text("#verdict")).isEqualTo("ERROR");
  }

  @Test
  void tellsOfATripAnotherDeviceAndPrompts() throws IOException {
    run.actual = "Worn cell";
    traces.accept(new Event.Answered(0, "Is the door shut?", "yes", true));
    traces.accept(new Event.Tripped(90, "voltage", 2.7, 2.8, "voltage 2.7 V is too low"));

    Rendered report = render();

    assertThat(report.text("#summary #actual")).contains("Worn cell");
    assertThat(report.text("#summary .finding")).contains("Voltage 2.7 V is too low.", "90 s");
    assertThat(report.json("#record").at("/marks/0/label").asText()).isEqualTo("Trip");
    assertThat(report.texts("#prompts td"))
        .containsExactly("Is the door shut?", "yes", "the scenario", "0 s");
  }

  @Test
  void givesWhatIsNeededToRepeatTheRun() throws IOException {
    assertThat(render().text("#provenance"))
        .contains("Seed 42", "cellrig 0.1.0", "pulse 2C", "9f86d081".repeat(8), "start full");
  }

  @Test
  void setsAnAnalysisInOneUnitPerColumnWithADashForNoValue() throws IOException {
    run.tables.add(PulseAnalysis.table(20));

    Rendered report = render();

    assertThat(report.texts(".analysis th").get(PulseAnalysis.R10)).endsWith("mΩ");
    assertThat(report.texts(".analysis td:eq(7)")).hasSize(20).startsWith("42.60", "–");
    assertThat(report.texts(".analysis td:last-child")).startsWith("no", "yes");
    JsonNode lines = report.json(".chart script").get("lines");
    assertThat(lines.at("/0/points")).hasSize(10);
    assertThat(lines.at("/1/points")).hasSize(9);
    assertThat(lines.at("/0/points/9/0").asDouble()).isCloseTo(100, within(1e-4));
    assertThat(lines.at("/0/points/9/1").asDouble()).isCloseTo(42.6, within(1e-4));
  }

  @Test
  void showsPartOfALongTableButKeepsAnOutlierInItsChart() throws IOException {
    run.tables.add(PulseAnalysis.table(6000));
    run.tables.get(0).rows().get(3002)[PulseAnalysis.R10] = 0.5;

    Rendered report = render();

    assertThat(report.texts(".analysis td:eq(0)")).hasSize(60).startsWith("1").endsWith("6000");
    assertThat(report.text(".analysis .remark")).contains("60 of 6000", "analyses/pulses.csv");
    assertThat(report.json(".chart script").at("/lines/0/points"))
        .hasSizeLessThanOrEqualTo(2000)
        .anyMatch(point -> point.get(1).asDouble() == 500);
  }

  @Test
  void rendersARunWithNothingInIt() throws IOException {
    traces = new Traces();
    run.checks.clear();
    run.runVerdict = Verdict.INCONCLUSIVE;
    run.seconds = Double.NaN;
    run.wallSeconds = Double.NaN;
    run.volts = new Totals.Span(Double.NaN, Double.NaN);
    run.tables.add(PulseAnalysis.table(0));

    assertThat(render().text("body"))
        .contains("INCONCLUSIVE", "no checks", "No samples", "found nothing")
        .doesNotContain("NaN");
  }

  @Test
  void saysWhyACheckHasNoValue() throws IOException {
    run.checks.add(ExampleRun.residual("Empty", Verdict.INCONCLUSIVE, Double.NaN, Double.NaN));

    Rendered report = render();

    assertThat(report.text(".finding")).contains("INCONCLUSIVE", "No sample has the tag.");
    assertThat(report.text("body")).doesNotContain("NaN");
    assertThat(report.json("#record").get("marks")).isEmpty();
  }

  @Test
  void keepsUsersTextAsTextInMarkupAndJson() throws IOException {
    run.everywhere(ExampleRun.AWKWARD);
    traces = new Traces();
    fill(1, 1, ExampleRun.AWKWARD);

    Rendered report = render();

    String shown = "</script><!-- <b id=\"x\">'&amp;]]>␀␛\u2028\uFFFD \uD83D\uDD0B";
    assertThat(report.page().select("b, #x")).isEmpty();
    assertThat(report.page().select("script")).hasSize(2);
    assertThat(report.page().expectFirst("h1").wholeText()).isEqualTo(shown);
    assertThat(report.json("#record").at("/steps/0/text").asText()).isEqualTo(shown);
    assertThat(report.page().expectFirst("#record").data()).doesNotContain("<", "\u2028");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "<", "\"", "&", "\u2028", "\uD83D\uDD0B"})
  void staysUnderThreeMegabytesWhateverTheTexts(String letter) throws IOException {
    String text = letter.repeat(1000);
    for (int i = 0; i < 199; i++) {
      run.everywhere(text + i);
    }
    for (int i = 0; i < 5; i++) {
      run.tables.add(PulseAnalysis.table(2000));
    }
    traces = new Traces();
    fill(Samples.MOST_ROWS, 5000, text);

    Rendered report = render();

    assertThat(report.bytes()).isLessThan(3_000_000);
    assertThat(report.page().select("#checks tbody tr")).hasSize(200);
    assertThat(report.text("#shortened")).contains("result.json");
  }

  @Test
  void forbidsTheNetworkAndAllowsOnlyItsOwnScriptAndStyle() throws Exception {
    Rendered report = render();

    String script = report.page().expectFirst("script:not([type])").data();
    String style = report.page().expectFirst("style").data();
    assertThat(report.page().select("meta[http-equiv=Content-Security-Policy]").attr("content"))
        .contains(
            "default-src 'none'",
            "script-src 'sha256-" + sha256(script) + "'",
            "style-src 'sha256-" + sha256(style) + "'");
    assertThat(report.page().select("[src], [style]")).isEmpty();
    assertThat(report.page().select("[href]").eachAttr("href"))
        .allMatch(href -> href.startsWith("#") || href.startsWith("data:"));
    assertThat(script).contains("Copyright (c) 2022 Leon Sorokin", "Permission is hereby granted");
  }

  private void fill(int samples, int events, String text) {
    double[] sample = new double[Signal.COUNT];
    for (int i = 0; i < samples; i++) {
      Arrays.fill(sample, i);
      traces.accept(sample);
    }
    for (int i = 0; i < events; i++) {
      traces.accept(new Event.StepStarted(i / 3.0, i, text, text, List.of(text)));
      traces.accept(new Event.Answered(i / 3.0, text, "yes", false));
      traces.accept(new Event.Tripped(i / 3.0, "voltage", 1, 2, text));
      traces.accept(new Event.StepEnded((i + 1) / 3.0, i, "duration", text));
    }
  }

  private Rendered render() throws IOException {
    return Rendered.of(run, traces, folder);
  }

  private static String sha256(String text) throws Exception {
    return Base64.getEncoder()
        .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
  }
}
