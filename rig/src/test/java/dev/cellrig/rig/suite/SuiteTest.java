package dev.cellrig.rig.suite;

import static dev.cellrig.rig.suite.Nights.listed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class SuiteTest {
  private static final String MIXED =
      """
      runs:
        - { scenario: pulses.yaml, devices: cell.yaml, set: { floor: [3.45 V, 3 V] }, tags: quick }
        - { scenario: ask.yaml, devices: cell.yaml, name: <b>Ask</b> }
      """;

  private final Nights nights;

  SuiteTest(@TempDir Path folder) {
    nights = new Nights(folder);
    nights.lab.file("ask.yaml", Lab.scenario("1 Hz", "- Rest for 1 s\n- ask: Go on"));
  }

  @Test
  void theMatrixRunsEveryCombinationWithItsOwnValues() {
    nights.suite(
        "runs: [{ scenario: pulses.yaml, devices: [cell.yaml, nmc-cell], temperatures: [-5 °C, 30 °C], set: { amps: [1 A, 2 A] } }]");
    Ran night = nights.next();
    assertThat(listed(night, "runs", "verdict")).hasSize(8).containsOnly("PASS");
    Ran cold = new Ran(0, "", "", night.folder().resolve("runs/pulses_cell_minus5c_amps-1a"));
    assertThat(Double.parseDouble(cold.result("/totals/temperature_degc/max")))
        .isCloseTo(-5, within(0.1));
    assertThat(Double.parseDouble(cold.result("/totals/current_a/min")))
        .isCloseTo(-1, within(0.01));
  }

  @Test
  void aFailureStopsNothingAndEveryFileTellsTheWorst() throws Exception {
    nights.suite(MIXED);
    Ran night = nights.next("--jobs", "1");
    assertThat(night.exit()).isEqualTo(1);
    assertThat(listed(night, "runs", "verdict", "cause"))
        .containsExactly("FAIL device", "PASS none", "INCONCLUSIVE evidence");
    Element junit =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(night.folder().resolve("junit.xml").toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors").map(junit::getAttribute))
        .containsExactly("6", "1", "2");
    assertThat(
            Stream.of("testsuite", "testcase", "failure", "error")
                .map(tag -> junit.getElementsByTagName(tag).getLength()))
        .containsExactly(3, 6, 1, 2);
    assertThat(night.text("index.html"))
        .contains("&lt;b&gt;Ask", "without hardware: 3 virtual")
        .doesNotContain("<b>Ask");
    assertThat(
            Pattern.compile("href=\"(runs/[^\"]+)\"")
                .matcher(night.text("index.html"))
                .results()
                .map(link -> night.folder().resolve(link.group(1))))
        .hasSize(3)
        .allMatch(Files::exists);
  }

  @Test
  void tagsChooseRuns() {
    nights.suite(MIXED);
    assertThat(listed(nights.next("--tag", "quick"), "runs", "name"))
        .containsExactly("pulses_cell_floor-3.45v", "pulses_cell_floor-3v");
    assertThat(listed(nights.next("--skip-tag", "quick"), "runs", "verdict"))
        .containsExactly("INCONCLUSIVE");
    assertThat(nights.next("--tag", "quik").err()).contains("did you mean \"quick\"");
    assertThat(nights.next("--skip-tag", "virtual").err()).contains("an empty suite cannot pass");
  }

  @Test
  void aRerunTakesOnlyWhatDidNotPassAndKeepsTheFirstAttemptInView() {
    nights.suite(MIXED);
    nights.next("--tag", "quick");
    assertThat(nights.again("--tag", "quick").err()).contains("--resume or --rerun");
    assertThat(nights.again("--rerun").err()).contains("with other tags");
    nights.lab.device(LinearCell.withResistance("10 mΩ"));
    Ran rerun = nights.again("--tag", "quick", "--rerun");
    assertThat(rerun.exit()).isZero();
    assertThat(listed(rerun, "runs", "folder"))
        .containsExactly("runs/pulses_cell_floor-3.45v+2", "runs/pulses_cell_floor-3v");
    assertThat(listed(rerun, "changes", "kind")).containsExactly("passed_on_rerun");
  }

  @Test
  void afterACrashItRunsWhatWasCutOffOrNeverBegunAndKeepsTheRest() throws IOException {
    nights.suite(
        "runs: [{ scenario: pulses.yaml, devices: cell.yaml, set: { floor: [3.45 V, 3 V, 2.9 V] } }]");
    Path runs = nights.next().folder().resolve("runs");
    Path cut = runs.resolve("pulses_cell_floor-3v");
    Files.delete(cut.resolve("junit.xml"));
    Files.delete(cut.resolve("result.json"));
    Files.write(
        cut.resolve("events.jsonl"), Files.readAllLines(cut.resolve("events.jsonl")).subList(0, 2));
    Files.move(runs.resolve("pulses_cell_floor-2.9v"), Path.of(nights.lab.path("elsewhere")));
    Ran resumed = nights.again("--resume");
    assertThat(listed(resumed, "runs", "verdict", "folder"))
        .containsExactly(
            "FAIL runs/pulses_cell_floor-3.45v",
            "PASS runs/pulses_cell_floor-3v+2",
            "PASS runs/pulses_cell_floor-2.9v");
  }

  @Test
  void theDeadlineStopsWhatRunsAndWhatWasNotBegunDoesNotPass() {
    nights.lab.file(
        "long.yaml", "sample: 100 d\nsteps: [Rest for 3000 d]\nchecks: [min(voltage) > 0 V]");
    nights.suite("runs: [long.yaml, { scenario: pulses.yaml, devices: cell.yaml }]");
    Ran night = nights.next("--until", "1 s", "--jobs", "1");
    assertThat(night.exit()).isIn(3, 4);
    assertThat(listed(night, "runs", "message")).allMatch(message -> message.contains("deadline"));
    assertThat(listed(night, "runs", "verdict").get(1)).isEqualTo("INCONCLUSIVE");
  }

  @ParameterizedTest
  @CsvSource({
    "06:00, 2026-03-29T04:00:00Z",
    "23:30, 2026-03-28T22:30:00Z",
    "22:00, 2026-03-29T20:00:00Z",
    "8h, 2026-03-29T05:00:00Z"
  })
  void aTimeOfDayIsTheNextOneEvenAcrossAChangeOfTheClocks(String text, Instant expected) {
    assertThat(
            Deadline.of(
                Text.of(text, Position.of("--until")),
                ZonedDateTime.parse("2026-03-28T22:00+01:00[Europe/Berlin]")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      runs: [hppc, { scenario: pulses.yaml, set: { amps: [1 A, 99 A] } }]  | cannot run pulses, amps=99 A
      runs: [hppc, hppc]                                                    | another run is also "hppc"
      runs: [hpc]                                                           | did you mean "hppc"
      runs: [{ scenario: hppc, device: nmc-cell }]                          | did you mean "devices"
      runs: [{ scenario: hppc, temperatures: [25] }]                        | add the unit
      runs: [{ scenario: hppc, live: true }]                                | needs benches
      runs: [{ scenario: dst, live: true, benches: ea-bench, temperatures: 5 °C }] | no bench can serve
      {runs: [hppc], tolerances: { resistence: 5 % }}                       | did you mean "resistance"
      {runs: [hppc], tolerances: { resistance: 5 }}                         | a percentage or a quantity
      runs: []                                                              | this list is empty
      """)
  void aBadSuiteIsRefusedBeforeAnythingRuns(String suite, String cause) {
    nights.suite(suite);
    Ran night = nights.next();
    assertThat(night.exit()).isEqualTo(2);
    assertThat(night.err()).contains(cause);
    assertThat(night.folder()).doesNotExist();
  }

  @Test
  void nightlyHasEveryScenarioOfTheLibraryAndSmokeAtLeastFive() {
    assertThat(
            SuiteFile.read("nightly", List.of()).entries().stream()
                .map(entry -> entry.request().scenario())
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Library.SCENARIOS.entries().stream()
                .map(entry -> Library.PREFIX + entry.name())
                .toList());
    assertThat(nights.lab.command("suite", "smoke", "--list").out().lines().count())
        .isGreaterThanOrEqualTo(5);
  }
}
