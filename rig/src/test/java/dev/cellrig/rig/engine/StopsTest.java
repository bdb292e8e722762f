package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopsTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  // At 2 A the cell is 0.1 V off its rest voltage, and moves 1 V or 100 % in 1800 s. Out of it
  // come 2 · (3.4 t − t² / 3600) J, which is 0.1 Wh at 53.172 s.
  @ParameterizedTest
  @CsvSource({
    "Discharge at 2 A until 3.3499 V,                   voltage,     90.18",
    "Charge at 2 A until 3.6501 V,                      voltage,     90.18",
    "Discharge at 2 A until 44.99 % SOC,                soc,         90.18",
    "Charge at 2 A until 55.01 % SOC,                   soc,         90.18",
    "Discharge at 2 A until 50.1 mAh,                   charge,      90.18",
    "Discharge at 2 A until 0.1 Wh,                     energy,      53.172",
    "Discharge at 2 A until 26.001 °C,                  temperature, 50.05",
    "Discharge at 2 A until < 6.6998 W,                 power,       90.18",
    "Discharge at 2 A until voltage + 1 V < 4.3499 V,   expression,  90.18",
    "Discharge at 2 A until step.time >= 12.34 s,       step.time,   12.34",
    "Discharge at 2 A for 1 h or until 3.3499 V,        voltage,     90.18",
    "Discharge at 2 A for 20 s or until 3.3499 V,       duration,    20",
    "Discharge at 2 A until 3.3499 V or until 26.001 °C, temperature, 50.05"
  })
  void aStepEndsAtTheFirstReadingPastItsStopAndSaysWhy(String step, String reason, double seconds) {
    lab.device(LinearCell.INSULATED);

    Ran run = lab.steps("- " + step);

    assertThat(run.reasons()).containsExactly(reason);
    assertThat(run.endSeconds()).containsExactly(Math.ceil(seconds * 10) / 10);
    assertThat(run.exit()).isZero();
  }

  @Test
  void slowRecordingDoesNotSlowAStopAndItsReadingIsRecorded() {
    Ran run = lab.run(Lab.scenario("1 h", "- Discharge at 2 A until 3.3499 V"));

    assertThat(run.seconds()).containsExactly(0, 91);
    assertThat(run.last("Voltage / V")).isCloseTo(3.4 - 91 / 1800.0, within(1e-6));
  }

  @Test
  void aChargeStopCountsFromItsOwnStep() {
    Ran run = lab.steps("- Discharge at 2 A for 100 s\n- Discharge at 2 A until 50.1 mAh");

    assertThat(run.endSeconds()).containsExactly(100, 190.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Charge at 1 A until 3.4 V", "Discharge at 1 A until 60 % SOC"})
  void aStepAlreadyPastItsStopNeverSwitchesOn(String step) {
    Ran run = lab.steps("- " + step + "\n- Rest for 1 s");

    assertThat(run.amps()).containsOnly(0);
    assertThat(run.events("step_ended", "detail").get(0)).startsWith("skipped");
  }

  @Test
  void aGentlerStepGoesOnFromTheSameVoltageStop() {
    Ran run = lab.steps("- Discharge at 2 A until 3.3499 V\n- Discharge at 1 A until 3.3499 V");

    // Halving the current gives back 50 mV, which 1 A takes 180 s to use up.
    assertThat(run.endSeconds()).containsExactly(new double[] {90.2, 270.2}, within(1e-9));
  }

  @Test
  void aCurrentThatIsStillRisingIsNotTakenForATaper() {
    Ran run = lab.noisy(Lab.scenario("10 kHz", "- Charge at 2 A to 4 V for 0.1 s or until 1 A"));

    assertThat(run.reasons()).containsExactly("duration");
  }

  @Test
  void aRunWhoseStepsAreAllSkippedIsInconclusive() {
    assertThat(lab.steps("- Charge at 1 A until 3.4 V").exit()).isEqualTo(4);
  }

  @Test
  void reachingATimeLimitStopsTheRunWithoutAPass() {
    Ran run =
        lab.steps("- { do: Discharge at 1 A until 3.0 V, time_limit: 12.34 s }\n- Rest for 1 s");

    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.reasons()).containsExactly("time_limit");
    assertThat(run.seconds()).endsWith(12.34);
    assertThat(run.result("/checks/0/verdict")).isEqualTo("INCONCLUSIVE");
  }

  @Test
  void aStepWithoutADurationIsGivenADay() {
    Ran run = lab.run(Lab.scenario("1 h", "- Rest until > 3.6 V"));

    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.endSeconds()).containsExactly(86_400);
  }
}
