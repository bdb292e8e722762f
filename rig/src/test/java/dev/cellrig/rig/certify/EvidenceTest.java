package dev.cellrig.rig.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.conformity.Attempt;
import dev.cellrig.reports.conformity.Conformity;
import dev.cellrig.reports.conformity.Finding;
import dev.cellrig.reports.conformity.Fingerprint;
import dev.cellrig.reports.dossier.GivenRuns;
import dev.cellrig.reports.uncertainty.Budget;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
  private static final String CHECK = "check: Holds up";
  private static final String VALID =
      "calibration: { certificate: C-1, date: 2001-01-01, due: 2999-01-01, uncertainty: [1 mV, 2 mA] }";

  @TempDir Path folder;
  private Certifying bench;

  @BeforeEach
  void setUp() {
    bench = new Certifying(folder);
  }

  private void assertDoesNotCount(String keys, Path run, String why) {
    Finding finding = bench.find(keys, run);
    assertThat(finding.conformity()).isEqualTo(Conformity.INCONCLUSIVE);
    assertThat(finding.attempts().get(0).conformity()).isEmpty();
    assertThat(finding.attempts().get(0).message()).contains(why);
  }

  @Test
  void aRunOfTheSameTestPassesHoweverItsValuesAreSpelt() {
    assertThat(
            bench.find(CHECK, bench.run("--set", "wait=1000ms", "--set", "floor=3V")).conformity())
        .isEqualTo(Conformity.PASS);
    assertThat(bench.find(CHECK).conformity()).isEqualTo(Conformity.INCONCLUSIVE);
  }

  @Test
  void anotherTestDoesNotCount() {
    assertDoesNotCount(
        CHECK,
        bench.run("--set", "load=0.1 A"),
        "its load is 0.1 A, where the specification has 1 A");
    assertDoesNotCount(CHECK, bench.run("--soc", "90%"), "another state of charge");
    assertDoesNotCount(CHECK + ", temperature: 10 °C", bench.run(), "its temperature is not set");
    assertDoesNotCount(CHECK, bench.run("--actual", bench.lab.path("cell.yaml")), "another design");
  }

  @Test
  void aFreeParameterMayChangeButNotMoveALimit() {
    String keys = CHECK + ", free: [wait, floor]";
    assertThat(bench.find(keys, bench.run("--set", "wait=2 s")).conformity())
        .isEqualTo(Conformity.PASS);
    assertDoesNotCount(keys, bench.run("--set", "floor=1 V"), "is not the specification's");
  }

  @Test
  void otherFilesOfTheSameNameDoNotCount() throws IOException {
    Path run = bench.run();
    bench.lab.file("sag.yaml", Certifying.SCENARIO.replace("10 s", "20 s"));
    assertDoesNotCount(CHECK, run, "scenario's files differ");
    bench.lab.device(LinearCell.YAML + "\n# Revision B\n");
    assertDoesNotCount(CHECK, run, "another design");
    bench.lab.file(
        run.getFileName() + "/inputs/device/cell.yaml", LinearCell.YAML + "\n# Revision B\n");
    assertDoesNotCount(CHECK, run, "is not the file that it ran with");
  }

  @Test
  void anInterruptedRunDoesNotCountButItsFailureDoes() throws IOException {
    Path run = bench.run();
    List<String> events = Files.readAllLines(run.resolve("events.jsonl"));
    Files.write(run.resolve("events.jsonl"), events.subList(0, events.size() - 1));
    assertDoesNotCount(CHECK, run, "interrupted");
    assertThat(bench.find("expect: min(voltage) >= 3.9 V", run).conformity())
        .isEqualTo(Conformity.FAIL);
  }

  @Test
  void aPausedRunDoesNotCount() throws IOException {
    Path run = bench.run();
    List<String> events = new ArrayList<>(Files.readAllLines(run.resolve("events.jsonl")));
    events.add(1, "{\"event\":\"paused\",\"time_s\":0.5,\"by\":\"console\"}");
    events.add(2, "{\"event\":\"continued\",\"time_s\":0.7,\"by\":\"console\"}");
    Files.write(run.resolve("events.jsonl"), events);

    assertDoesNotCount(CHECK, run, "it was paused");
  }

  @Test
  void aFailedAttemptStandsBesideARetestWhateverItsResultFileSays() throws IOException {
    Path failed = bench.run("--exact");
    Certifying.replace(failed.resolve("data/cell.bdf.csv"), "\n0.5,3.5,", "\n0.5,2.9,");
    Finding finding = bench.find(CHECK, failed, bench.run());
    assertThat(finding.attempts())
        .extracting(attempt -> attempt.conformity().orElseThrow())
        .containsExactly(Conformity.FAIL, Conformity.PASS);
    assertThat(finding.conformity()).isEqualTo(Conformity.FAIL);
  }

  @Test
  void aDeviceThatLeftItsLimitsFailsARequirementWhoseCheckHeld() throws IOException {
    Path run = bench.run("--exact");
    Certifying.replace(run.resolve("data/cell.bdf.csv"), "\n0.5,3.5,", "\n0.5,9,");
    assertThat(bench.find(CHECK, run).message()).contains("left its limits");
    assertThat(bench.find(CHECK, run).conformity()).isEqualTo(Conformity.FAIL);
  }

  @Test
  void samplesAreDistinctSeeds() {
    Path first = bench.run();
    Finding few =
        bench.find(
            CHECK + ", samples: 2", first, first, bench.run(), bench.run("--exact", "--seed", "5"));
    assertThat(few.message()).isEqualTo("it needs 2 different samples, and has 1");
    assertThat(few.conformity()).isEqualTo(Conformity.INCONCLUSIVE);
    assertThat(bench.find(CHECK + ", samples: 2", first, bench.run("--seed", "2")).conformity())
        .isEqualTo(Conformity.PASS);
  }

  @Test
  void onInstrumentsTheyAreDistinctSerialNumbers() throws IOException {
    Path first = bench.live("serial: A-1", VALID);
    assertThat(
            bench
                .find(CHECK, first, bench.live("serial: a-1", VALID), bench.live("", VALID))
                .samples())
        .isEqualTo(1);
    Assessment two = bench.assess(CHECK + ", samples: 2", first, bench.live("serial: A-2", VALID));
    assertThat(two.verdict()).isEqualTo(Verdict.PASS);
    assertThat(two.isRehearsal()).isFalse();
    assertThat(two.flags()).isEmpty();
    assertThat(
            two.findings()
                .get(0)
                .attempts()
                .get(0)
                .appraisals()
                .get(0)
                .measurands()
                .get(0)
                .budget()
                .parts())
        .anyMatch(
            part ->
                part.cause() == Budget.Cause.CALIBRATION
                    && Math.abs(part.standard() - 0.0005) < 1e-9);
  }

  @Test
  void anExpiredCalibrationIsNoPassAndAMissingOneIsFlagged() throws IOException {
    Path expired = bench.live("", VALID.replace("2999", "2002"));
    assertDoesNotCount(CHECK, expired, "the calibration of cycler expired on 2002-01-01");
    assertThat(bench.assess(CHECK, expired).flags()).anyMatch(flag -> flag.contains("expired"));
    assertDoesNotCount(
        CHECK, bench.live("", VALID.replace("2001", "2998")), "after the test began");
    Assessment missing = bench.assess(CHECK, bench.live("", ""));
    assertThat(missing.verdict()).isEqualTo(Verdict.PASS);
    assertThat(missing.flags())
        .singleElement()
        .asString()
        .contains("no calibration is recorded for cycler");
  }

  @ParameterizedTest
  @CsvSource({
    "2999-01-01, 1/2/2999, year-month-day",
    "2999, 2000, before the calibration",
    "2 mA, 2 W, an uncertainty is a voltage"
  })
  void aBadCalibrationIsRefusedWithItsPlace(String from, String to, String cause) {
    assertThatThrownBy(() -> bench.live("", VALID.replace(from, to)))
        .hasMessageContaining("bench.yaml:3:")
        .hasMessageContaining(cause);
  }

  @Test
  void aScriptedAnswerServesOnlyInARehearsal() throws IOException {
    String keys = "observation: \"Is it whole?\"";
    assertThat(bench.find(keys, bench.run()).conformity()).isEqualTo(Conformity.PASS);
    assertDoesNotCount(keys, bench.live("", VALID), "no operator answered");
  }

  // The exact cell rests at 3.5 V, and the expanded uncertainty is about 3 mV.
  @ParameterizedTest
  @CsvSource({
    "simple, 3.501, PASS",
    "simple, 3.499, FAIL",
    "guarded, 3.51, PASS",
    "guarded, 3.501, FAIL",
    "guarded, 3.499, FAIL",
    "non-binary, 3.51, PASS",
    "non-binary, 3.501, CONDITIONAL_PASS",
    "non-binary, 3.499, CONDITIONAL_FAIL",
    "non-binary, 3.49, FAIL",
    "'non-binary, guard_band: 20 mV', 3.51, CONDITIONAL_PASS"
  })
  void theRuleDecides(String rule, String volts, Conformity conformity) {
    assertThat(
            bench
                .find(
                    "expect: first(voltage) <= %s V, rule: %s".formatted(volts, rule),
                    bench.run("--exact"))
                .conformity())
        .isEqualTo(conformity);
  }

  @Test
  void aCircuitIsKnownByItsConnectionsAndItsDevicesHaveTheirOwnMeters() throws IOException {
    String pair = "devices: { c: { file: cell.yaml, count: 2 } }\ncircuit: { series: [c] }\n";
    Path run =
        bench
            .lab
            .record(bench.lab.path("sag.yaml"), "--bench", bench.lab.file("pack.yaml", pair))
            .folder();
    String spec =
        bench.specification(
            "expect: first(c1.voltage - c2.voltage) <= 1 V and min(lowest.voltage) >= 1 V");
    Supplier<Attempt> attempt =
        () ->
            Assessment.of(
                    SpecificationFile.read(spec, Optional.empty()).specification(),
                    GivenRuns.in(List.of(run)))
                .findings()
                .get(0)
                .attempts()
                .get(0);
    Certifying.replace(Path.of(spec), "device: cell.yaml", "bench: pack.yaml");
    bench.lab.file("pack.yaml", "bench: Renamed\n" + pair);
    assertThat(attempt.get().appraisals().get(0).measurands())
        .extracting(one -> one.budget().parts().stream().map(Budget.Part::reading).toList())
        .containsExactly(List.of("c1.voltage", "c2.voltage"), List.of("lowest.voltage"));
    bench.lab.file("pack.yaml", pair.replace("[c]", "[c2, c1]"));
    assertThat(attempt.get().message()).contains("its circuit differs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check: Holds op | did you mean \"Holds up\"",
        "check: Holds up, set: { flor: 1 V } | did you mean \"floor\"",
        "check: Holds up, free: [wiat] | did you mean \"wait\"",
        "check: Holds up, samples: 0 | from 1 to 100",
        "check: Holds up, rule: garded | did you mean \"guarded\"",
        "check: Holds up, guard_band: 1 A | the unit of the value",
        "check: Holds up, guard_band: -1 mV | above zero",
        "check: Holds up, temperature: 900 °C | temperature",
        "expect: min(voltage) >= 1 A | a current",
        "observation: Is it well | unknown value",
        "samples: 1 | just one of: check, expect, observation"
      })
  void aSlipInARequirementIsRefusedWithItsPlace(String keys, String cause) {
    assertThatThrownBy(() -> bench.assess(keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("spec.yaml:5:")
        .hasMessageContaining(cause);
  }

  @Test
  void aCheckOnEachDeviceStandsForAllOfThem() throws IOException {
    bench.lab.file(
        "pack.yaml", "devices: { c: { file: cell.yaml, count: 2 } }\ncircuit: { series: [c] }\n");
    bench.lab.file("sag.yaml", Certifying.SCENARIO.replace("min(voltage)", "min(each.voltage)"));
    String spec = bench.specification(CHECK);
    Certifying.replace(Path.of(spec), "device: cell.yaml", "bench: pack.yaml");
    assertThat(
            SpecificationFile.read(spec, Optional.empty())
                .specification()
                .requirements()
                .get(0)
                .checks())
        .extracting(check -> check.name())
        .containsExactly("Holds up: c1", "Holds up: c2");
  }

  @Test
  void noInstrumentsProfileIsTakenForPartOfTheDesign() {
    Map<String, byte[]> profiles =
        Library.INSTRUMENTS.entries().stream()
            .collect(Collectors.toMap(Library.Entry::name, entry -> entry.source().read(1 << 20)));
    assertThat(Fingerprint.of(profiles)).isEqualTo(Fingerprint.of(Map.of()));
  }
}
