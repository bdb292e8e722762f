package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.record.Sha256;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs of the {@link LinearCell}, whose voltage is 3 V + SOC · 1 V + I · 50 mΩ. */
class ReplayCommandTest {
  private static final String HEADER = "Test Time / s,Voltage / V,Current / A";
  private static final String MODEL = "Model Voltage / V";
  private static final String EXACT = "rms(voltage - model.voltage) <= 0.01 mV";

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void openLab() {
    lab = new Lab(folder);
  }

  /** Rows are parted by spaces. */
  private Ran replay(String moreHeaders, String rows, String... options) {
    return replayFile(
        lab.file("log.csv", HEADER + moreHeaders + "\n" + rows.replace(' ', '\n') + "\n"), options);
  }

  private Ran replayFile(String log, String... options) {
    return lab.command(
        Stream.concat(
                Stream.of(
                    "replay", log, "--device", lab.path("cell.yaml"), "--out", lab.path("out")),
                Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void everyRowIsPredictedFromTheFirstRestVoltageAndTheFolderStandsAlone() throws IOException {
    Ran ran = replay("", "0,3.8,0 0,3.75,-1 360,3.65,-1 360,3.7,0 420,3.7,0", "--expect", EXACT);

    assertThat(ran.exit()).as(ran.out() + ran.err()).isZero();
    assertThat(ran.column(MODEL)).containsExactly(3.8, 3.75, 3.65, 3.7, 3.7);
    assertThat(ran.out())
        .contains(
            "80 % SOC, by the first rest voltage", "no temperature", "25 °C", "PASS in replay");
    assertThat(ran.result("/mode")).isEqualTo("replay");
    assertThat(ran.text("inputs/device/cell.yaml")).isEqualTo(LinearCell.YAML);
    assertThat(ran.text("inputs/run.json"))
        .contains("log.csv", Sha256.of(Files.readAllBytes(folder.resolve("log.csv"))));
    assertThat(ran.text("report.html"))
        .contains("Replay of a log")
        .doesNotContain("Bench confirmed off");

    JsonNode first = ran.result();
    Files.delete(folder.resolve("log.csv"));
    assertThat(lab.report(ran).result()).isEqualTo(first);
    Ran resumed = lab.command("resume", ran.folder().toString());
    assertThat(resumed.exit()).isEqualTo(2);
    assertThat(resumed.err()).contains("replay of a log");
  }

  @Test
  void aRunsOwnRecordGetsThePredictionThatTheRunMade() {
    lab.device(LinearCell.with("rc: [{ r: 20 mΩ, tau: 2 s }]"));
    Ran run = lab.steps("[Discharge at 2 A for 5 s, Rest for 3 s, Charge at 1 A for 2 s]");
    assertThat(replayFile(run.folder().toString()).column(MODEL))
        .containsExactly(run.column(MODEL), within(2e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "'0,4.02,0 9,4.02,0', 4.0, 0", // A little above full is full.
    "'0,3.599,-0.02 0,3.6,0 9,3.6,0', 3.599, 0", // The drop of a small current is taken out.
    "'0,3.95,-1 360,3.85,-1', 3.95, 0",
    "'0,3.85,-1 360,3.75,-1', 3.95, 1" // It would pass from 90 %, but nothing shows that it was
    // there.
  })
  void theStartIsNeverChosenToSuitALoadedVoltage(String rows, double firstModelVolts, int exit) {
    Ran ran = replay("", rows);
    assertThat(ran.column(MODEL)[0]).isEqualTo(firstModelVolts);
    assertThat(ran.exit()).isEqualTo(exit);
    assertThat(ran.result("/checks/0/expect")).isEqualTo("rms(voltage - model.voltage) <= 48 mV");
  }

  @Test
  void aStartThatNothingTellsMustBeGiven() {
    String charge = "0,3.55,1 360,3.65,1";
    assertThat(replay("", charge).err()).contains("give it with --soc");
    assertThat(replay("", charge, "--soc", "50%", "--expect", EXACT).exit()).isZero();
    lab.device(LinearCell.YAML.replace("values: [3.0 V, 4.0 V]", "values: [3.45 V, 3.55 V]"));
    assertThat(replay("", "0,3.5,0 9,3.5,0").err()).contains("too vague");
  }

  @ParameterizedTest
  @CsvSource({
    "',Surface Temperature / degC', ',5', 45degC, 0.1",
    "'', '', 5degC, 0.1",
    "'', '', 25degC, 0.05"
  })
  void theModelTakesTheLogsTemperatureBeforeTheFlags(
      String header, String cell, String flag, double ohms) {
    // This doubles the resistance from 25 °C to 5 °C.
    double joulesPerMole = 8.314462618 * Math.log(2) / (1 / 278.15 - 1 / 298.15);
    lab.device(LinearCell.with("activation_energy: " + joulesPerMole + " J/mol"));
    Ran ran = replay(header, "0,3.9,-1" + cell + " 36,3.9,-1" + cell, "--temperature", flag);
    assertThat(ran.last(MODEL)).isCloseTo(3.99 - ohms, within(1e-6));
  }

  @Test
  void aLogThatLeavesTheLimitsFailsButIsReplayedToItsEnd() {
    Ran ran = replay("", "0,4,0 36,3.58,-7 72,3.93,0", "--expect", EXACT);
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.result("/checks/0/verdict")).isEqualTo("PASS");
    assertThat(ran.seconds()).containsExactly(0, 36, 72);
    assertThat(ran.out()).contains("left its limits at 36 s", "the replay went on");
  }

  @Test
  void aBridgedGapMovesTheModelButIsNoEvidence() {
    Ran ran =
        replay(
            ",Net Capacity / Ah",
            "0,4,0,0 10,4.01,0,0 3610,3.5,0,-0.5 3620,3.51,0,-0.5",
            "--expect",
            "mean(voltage - model.voltage) >= 9.9 mV",
            "--expect",
            "min(voltage) >= 3 V",
            "--expect",
            "max(voltage) <= 4 V");

    assertThat(ran.column(MODEL)).containsExactly(4, 4, 3.5, 3.5);
    assertThat(ran.result().get("checks").findValuesAsText("verdict"))
        .containsExactly("PASS", "INCONCLUSIVE", "FAIL");
    assertThat(ran.result("/run/message")).contains("say nothing of 1 h");
    JsonNode first = ran.result();
    assertThat(lab.report(ran).result()).isEqualTo(first);
  }

  @Test
  void aCheckMayReadAnAnalysis() {
    Ran ran = replay("", "0,4,0 1800,3.45,-1 3420,3,-1", "--expect", "min(capacity.soh) >= 96 %");
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(Double.parseDouble(ran.result("/checks/0/value"))).isCloseTo(0.95, within(1e-9));
  }

  @Test
  void aBadExpectationIsRefusedBeforeAFolderIsMade() {
    Ran ran = replay("", "0,4,0 9,4,0", "--expect", EXACT, "--expect", "rms(votlage) < 1 V");
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains("--expect:2:5: ", "did you mean \"voltage\"");
    assertThat(ran.folder()).doesNotExist();
  }

  @Test
  void aKilledReplayIsAbortedAndRaisesNoAlarmAboutABench() throws IOException {
    Ran ran = replay("", "0,4,0 9,4,0");
    Files.writeString(ran.folder().resolve("events.jsonl"), "");
    assertThat(lab.report(ran).exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,3.8,0 1,3.8,0 2,,-1 3,,-1 | 4 | no reading at 2 s",
        "0,3.8, 1,3.8,0 2,3.8,0 3,3.8,0 | 4 | no reading at 0 s",
        "0,3.8,0 1,9, 2,3.8,0 3,3.8,0 | 1 | left its limits at 1 s"
      })
  void aRowWithHalfAReadingIsKeptAndCannotPass(String rows, int exit, String cause) {
    Ran ran = replay("", rows);

    assertThat(ran.exit()).as(ran.out() + ran.err()).isEqualTo(exit);
    assertThat(ran.out()).contains(cause, "80 % SOC", "4 samples");
  }
}
