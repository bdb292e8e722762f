package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.record.Json;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
  private static final Path DATA = Path.of(System.getProperty("cellrig.root") + "/../shared/data");
  private static final String HEADER = "Test Time / s,Voltage / V,Current / A";

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void openLab() {
    lab = new Lab(folder);
  }

  private static String measured(String file) {
    assumeTrue(Files.isDirectory(DATA), "the measured data is not at " + DATA);
    return DATA.resolve(file).toString();
  }

  private JsonNode json(String... args) throws IOException {
    Ran ran =
        lab.command(
            Stream.concat(Stream.of("analyze", "--json"), Stream.of(args)).toArray(String[]::new));
    assertThat(ran.exit()).as(ran.err()).isZero();
    return Json.MAPPER.readTree(ran.out());
  }

  private static void near(JsonNode row, String key, double expected, double percent) {
    assertThat(row.required(key).isNumber()).as(key + " in " + row).isTrue();
    assertThat(row.get(key).asDouble())
        .as(key + " in " + row)
        .isCloseTo(expected, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource({
    "panasonic-18650pf/25C_hppc.csv, 2.9Ah",
    "panasonic-18650pf/10C_hppc.csv, 2.9Ah",
    "lg-18650hg2/25C_hppc.csv, 2.78Ah"
  })
  void realPulsesAgreeWithEveryColumnOfTheReference(String file, String capacity)
      throws IOException {
    List<JsonNode> pulses = new ArrayList<>();
    json("hppc", measured(file), "--capacity", capacity).get("pulses").forEach(pulses::add);
    pulses.removeIf(pulse -> pulse.get("current_a").asDouble() > 0);
    List<String> answers =
        Files.readAllLines(DATA.resolve("pulses.csv")).stream()
            .filter(line -> line.startsWith(file))
            .toList();

    assertThat(pulses).hasSameSizeAs(answers);
    List<String> keys =
        List.of(
            "start_s",
            "soc",
            "rest_voltage_v",
            "end_voltage_v",
            "current_a",
            "peak_current_a",
            "duration_s");
    for (int i = 0; i < answers.size(); i++) {
      String[] answer = answers.get(i).split(",", -1);
      JsonNode pulse = pulses.get(i);
      for (int key = 0; key < keys.size(); key++) {
        near(pulse, keys.get(key), Double.parseDouble(answer[key + 1]), 1);
      }
      boolean complete = Boolean.parseBoolean(answer[9]);
      assertThat(pulse.get("complete").asBoolean()).isEqualTo(complete);
      if (complete) {
        near(pulse, "r10_ohm", Double.parseDouble(answer[8]) / 1000, 1);
      } else {
        assertThat(pulse.get("r10_ohm").isNull()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "A4_DUT1_V1_Maxwell, 26.50, 0.0267",
    "B1_DUT1_V1_Maxwell, 26.75, 0.0257",
    "A4_DUT1_V1_EATON, 25.82, 0.0197"
  })
  void realSupercapacitorsNeedNoLoggedCurrent(String part, double farads, double ohms)
      throws IOException {
    JsonNode json =
        json(
            "supercap",
            measured("supercapacitor/C_" + part + "_25F_cut.csv"),
            "--current",
            "3A",
            "--rated",
            "3V");
    near(json, "capacitance_f", farads, 1);
    near(json, "esr_ohm", ohms, 5);
  }

  @Test
  void theStartOfAnUnloggedCurrentIsFoundAfterANoisyHold() throws IOException {
    Random noise = new Random(1);
    StringBuilder log = new StringBuilder("Test Time / s,Voltage / V\n");
    for (int row = -1000; row <= 2000; row++) {
      double volts = row <= 0 ? 2.7 : 2.7 - 2 * 0.05 - 2 * (row / 100.0) / 20;
      log.append((row + 1000) / 100.0)
          .append(',')
          .append(volts + 0.001 * noise.nextGaussian())
          .append('\n');
    }
    String file = lab.file("hold.csv", log.toString());

    JsonNode json = json("supercap", file, "--current", "2A", "--rated", "2.7V");

    near(json, "capacitance_f", 20, 1);
    near(json, "esr_ohm", 0.05, 5);
    assertThat(lab.command("analyze", "supercap", file, "--rated", "2.7V").err())
        .contains("--current 3A");
  }

  @Test
  void aScenarioChecksACapacitorAndItsFolderGivesTheSameFigures() throws IOException {
    lab.device(
        """
        device: 25 F capacitor
        capacity: 18.75 mAh
        voltage: [0.3 V, 3 V]
        charge_current: 3 A
        discharge_current: 3 A
        limits: { voltage: [0.1 V, 3.2 V], charge_current: 5 A, discharge_current: 5 A, temperature: [0 °C, 60 °C] }
        model:
          ocv: { soc: [0 %, 100 %], values: [0.3 V, 3 V] }
          r0: 20 mΩ
        """);
    Ran run =
        lab.run(
            """
        sample: 20 Hz
        steps: [Charge at 3 A to 3 V until 10 mA, Discharge at 3 A until 1 V]
        checks: [min(supercap.capacitance) >= 24.9 F, max(supercap.esr) <= 19 mΩ]
        """);

    assertThat(run.result("/checks/0/verdict")).isEqualTo("PASS");
    assertThat(run.result("/checks/1/verdict")).isEqualTo("FAIL");
    for (JsonNode figures :
        List.of(run.result().at("/analyses/supercap"), json("supercap", run.folder().toString()))) {
      near(figures, "capacitance_f", 25, 0.1);
      near(figures, "esr_ohm", 0.02, 1);
    }
  }

  @Test
  void aDischargeIsNeitherCompleteNorCutShortUntilItsCutOffIsKnown() throws IOException {
    String log = measured("panasonic-18650pf/25C_1c_discharge.csv");

    JsonNode alone = json("capacity", log).at("/cycles/0");
    JsonNode told =
        json("capacity", log, "--cutoff", "2.5V", "--capacity", "2.9Ah").at("/cycles/0");

    near(alone, "discharge_ah", 2.79826, 0.01);
    assertThat(alone.get("complete").isNull()).isTrue();
    near(told, "soh", 2.79826 / 2.9, 0.01);
  }

  @Test
  void aLogWhosePulsesWereAllCutShortGivesItsRowsAndSaysSo() {
    String log = lab.file("cut.csv", HEADER + "\n0,4,0\n1,3.9,-2\n2,3.9,-2\n3,3.9,-2\n4,4,0\n");
    Ran ran = lab.command("analyze", "hppc", log);
    assertThat(ran.out().strip()).endsWith(" no");
    assertThat(ran.err()).contains("nothing in this log ran its course");
  }

  @Test
  void aCounterThatIsResetAddsNoCharge() throws IOException {
    StringBuilder log = new StringBuilder(HEADER + ",Net Capacity / Ah\n");
    for (int row = 0; row <= 100; row++) {
      log.append(
          "%s,%s,-1,%s\n"
              .formatted(36 * row, 4 - row / 100.0, -0.01 * (row <= 60 ? row : row - 60)));
    }
    near(
        json("capacity", lab.file("reset.csv", log.toString())).at("/cycles/0"),
        "discharge_ah",
        1,
        0.01);
  }

  @Test
  void withoutACapacityTheDeepestDischargeIsTheScaleAndANoteSaysSo() throws IOException {
    Ran run =
        lab.steps(
            "[Discharge at 1 A for 3 minutes, Rest for 1 s, Discharge at 1 A for 10 s, Rest for 1 s, Discharge at 1 A for 50 s]");
    StringBuilder log = new StringBuilder(HEADER + "\n");
    run.text(Ran.DATA)
        .lines()
        .skip(1)
        .forEach(
            line ->
                log.append(String.join(",", List.of(line.split(",", -1)).subList(0, 3)))
                    .append('\n'));
    String file = lab.file("bare.csv", log.toString());

    Ran ran = lab.command("analyze", "hppc", file, "--out", lab.path("out"));

    assertThat(ran.out()).containsPattern("181 +10 +-1 +-1 +25 ").doesNotContain("model_r10");
    assertThat(ran.err()).contains("the capacity is 66.67 mAh", "--capacity");
    assertThat(ran.text("report.html")).contains("bare.csv", "Pulse resistance", "66.67 mAh");
    assertThat(lab.command("analyze", "hppc", file, "--out", lab.path("out")).exit()).isEqualTo(2);
    near(
        json("hppc", file).at("/pulses/0"),
        "r10_ohm",
        LinearCell.OHMS + 10 / LinearCell.FARADS,
        0.1);
    near(json("hppc", run.folder().toString()).at("/pulses/0"), "soc", 0.45, 0.01);
    near(json("hppc", file, "--device", lab.path("cell.yaml")).at("/pulses/0"), "soc", 0.45, 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "hppc, 4, nothing to analyse: hppc looks for a pulse",
    "supercap --rated 3V, 4, nothing to analyse",
    "hpcp, 2, did you mean \"hppc\"",
    "supercap, 2, --rated 3V",
    "hppc --capacity 3, 2, add the unit",
    "hppc --capacity 0Ah, 2, above zero",
    "hppc --current 1A, 2, needs a logged current",
    "hppc --capacity 1Ah --device nmc-cell, 2, not both",
    "capacity --cutoff 4V --rated 3V, 2, must lie below"
  })
  void withNoResultItSaysWhyAndPrintsNothing(String args, int exit, String message) {
    String log = lab.file("rest.csv", HEADER + "\n0,3.5,0\n10,3.5,0\n");
    Ran ran =
        lab.command(
            Stream.concat(Stream.of(("analyze --json " + args).split(" ")), Stream.of(log))
                .toArray(String[]::new));
    assertThat(ran.exit()).isEqualTo(exit);
    assertThat(ran.err()).contains(message);
    assertThat(ran.out()).isEmpty();
  }
}
