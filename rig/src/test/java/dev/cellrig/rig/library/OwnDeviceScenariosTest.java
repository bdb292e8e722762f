package dev.cellrig.rig.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.plan.Request;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import dev.cellrig.scenarios.input.Library;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's scenarios for one device that name their own. */
class OwnDeviceScenariosTest {
  private final Lab lab;

  OwnDeviceScenariosTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private static RunResult rehearse(
      String scenario,
      Optional<String> device,
      Optional<String> actual,
      long seed,
      String... settings)
      throws IOException {
    Plan plan =
        Planner.plan(new Request(scenario, device, List.of(settings), Optional.empty(), actual));
    return new VirtualRun(plan, seed, false, Operator.ABSENT).rehearse();
  }

  @ParameterizedTest
  @CsvSource({
    "identify-battery,,",
    "identify-battery, li-module-4s, variant=lithium-ion cells=4 rest_sample=20Hz",
    "supercap-capacitance,,",
    "supercap-capacitance, supercap-module,",
    "drive-cycle,,",
    "drive-cycle, lg-hg2,"
  })
  void eachPassesOnASoundDevice(String scenario, String device, String settings)
      throws IOException {
    for (long seed = 1; seed <= (device == null ? 3 : 1); seed++) {
      RunResult result =
          rehearse(
              scenario,
              Optional.ofNullable(device),
              Optional.empty(),
              seed,
              settings == null ? new String[0] : settings.split(" "));

      assertThat(result.verdict())
          .as("seed %s: %s; %s", seed, result.runMessage(), result.checks())
          .isEqualTo(Verdict.PASS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          identify-battery | lead-110ah | tau: 35 s | tau: 3 s | Chemistry, Count of cells
          identify-battery | lead-110ah | 11.5 V, 12.6 V | 10.3 V, 10.4 V | Count of cells
          identify-battery | lead-110ah | r0: 8 mΩ | r0: 90 mΩ | Resistance
          identify-battery | lead-110ah | r: 6 mΩ | r: 0 mΩ | Each pulse shows a recovery
          supercap-capacitance | supercap-25f | capacitance: 26.5 F | capacitance: 19 F | Capacitance, Voltage follows the model
          supercap-capacitance | supercap-25f | esr: 26.7 mΩ | esr: 60 mΩ | ESR, Voltage follows the model
          drive-cycle | nmc-cell | type: circuit | capacity: 1.8 Ah | Reaches the depth of discharge, Voltage follows the model
          drive-cycle | nmc-cell | r: 12 mΩ | r: 60 mΩ | Voltage follows the model
          """)
  void aBrokenDeviceFailsTheChecksThatConcernIt(
      String scenario, String device, String sound, String broken, String checks)
      throws IOException {
    String yaml = new String(Library.DEVICES.entry(device).orElseThrow().read(1 << 20), UTF_8);
    String actual = lab.file("actual.yaml", yaml.replace(sound, broken));
    String[] settings =
        scenario.equals("identify-battery") ? new String[] {"rest_sample=10Hz"} : new String[0];
    RunResult result = rehearse(scenario, Optional.empty(), Optional.of(actual), 1, settings);

    assertThat(result.ending().reason()).as(result.runMessage()).isEqualTo(Ending.Reason.COMPLETED);
    assertThat(
            result.checks().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .map(check -> check.check().name()))
        .containsExactly(checks.split(", "));
  }

  @Test
  void theDriveCycleTakesAUsersOwnSpeeds() {
    String speeds = lab.file("mine.csv", "Time / s,Speed / mph\n0,60\n60,60\n");
    Ran run = lab.record("drive-cycle", "--set", "speeds=" + speeds, "--set", "depth=5 %");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out() + run.err()).contains("drives 1.6093 km in 60 s");
  }

  @Test
  void identifyingChargesNothingAndEndsWithTheOperatorsWord() {
    Ran run =
        lab.record(
            "identify-battery",
            "--exact",
            "--set",
            "scripted_answer=false",
            "--set",
            "rest_sample=1 Hz");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(Arrays.stream(run.amps()).max().orElseThrow()).isZero();
    assertThat(run.last("Test Time / s")).isEqualTo(410);
  }
}
