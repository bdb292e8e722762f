package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgesTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 Hz", "7 Hz", "0.37 Hz", "997 Hz", "13 s", "1 h"})
  void timedStepsEndOnTheirInstantsWithARowAtEachEdge(String sample) {
    Ran run =
        lab.run(
            Lab.scenario(
                sample,
                """
                - Rest for 0.35 s
                - Discharge at 2 A for 10.001 s
                - Charge at 1 A for 7 ms
                - Rest for 2.5 s
                """));

    assertThat(run.endSeconds()).containsExactly(0.35, 10.351, 10.358, 12.858);
    assertThat(run.reasons()).containsOnly("duration");
    assertThat(run.seconds())
        .startsWith(0.0)
        .contains(0.35, 10.351, 10.358)
        .endsWith(12.858)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(run.last("Net Capacity / Ah")).isCloseTo((-20.002 + 0.007) / 3600, within(1e-8));
  }

  @Test
  void aRowAtAnEdgeBelongsToTheStepThatEndsThere() {
    Ran run =
        lab.run(
            Lab.scenario(
                "1 h",
                "- Rest for 1 s\n- { do: Discharge at 2 A for 9 s, tag: a }\n- Rest for 1 s"));

    assertThat(run.seconds()).containsExactly(0, 1, 10, 11);
    assertThat(run.amps()).containsExactly(0, 0, -2, 0);
    assertThat(run.volts()).containsExactly(3.5, 3.5, 3.395, 3.495);
    assertThat(run.column("Step Count / 1")).containsExactly(1, 1, 2, 3);
    assertThat(run.column("Tags / 1")).containsExactly(0, 0, 1, 0);
  }

  @Test
  void aPeriodThatIsNoWholeMicrosecondDoesNotDrift() {
    double[] seconds = lab.run(Lab.scenario("3 Hz", "- Rest for 1000 s")).seconds();

    assertThat(seconds)
        .containsExactly(
            IntStream.rangeClosed(0, 3000).mapToDouble(n -> n / 3.0).toArray(), within(0.5e-6));
  }

  @Test
  void eachStepIsSampledAtItsOwnRateFromItsOwnStart() {
    Ran run =
        lab.steps(
            """
            - Rest for 0.25 s
            - Rest for 5 s (2 second period)
            - { do: Rest for 1 s, sample: 2 Hz }
            """);

    assertThat(run.seconds()).containsExactly(0, 0.1, 0.2, 0.25, 2.25, 4.25, 5.25, 5.75, 6.25);
  }

  @Test
  void thousandsOfShortStepsLoseNoTimeRowOrEvent() {
    Ran run = lab.steps("- repeat: 2500\n  steps: [Charge at 1 A for 7 ms, Rest for 3 ms]");

    assertThat(run.seconds()).hasSize(5001).endsWith(25.0);
    assertThat(run.reasons()).hasSize(5000);
    assertThat(run.exit()).isZero();
  }

  @Test
  void slowSamplingDoesNotHideThePeakOfAHold() {
    Ran ran =
        lab.run(
            "sample: 10 minutes\nsteps: [Hold at 3.575 V for 10 minutes]\nchecks: [max(current) <= 1 A]");

    // 75 mV across 50 mΩ, falling with a time constant of 180 s.
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.result().at("/checks/0/value").asDouble()).isCloseTo(1.5, within(0.002));
    assertThat(ran.seconds()).hasSizeLessThan(40);
  }

  @Test
  void slowSamplingKeepsTheWeightOfTheConstantCurrentPhase() {
    Ran ran =
        lab.run(
            "sample: 1 h\nsteps: [Charge at 1 A to 4.0 V for 1800 s]\nchecks: [mean(current) <= 0.9 A]");

    // 1620 s at 1 A, and then one time constant of 180 s.
    double meanAmps = (1620 + 180 * (1 - Math.exp(-1))) / 1800;
    assertThat(ran.result().at("/checks/0/value").asDouble()).isCloseTo(meanAmps, within(0.015));
    assertThat(ran.exit()).isEqualTo(1);
  }

  @Test
  void theEndingCountsTheStepsThatWereSkipped() {
    Ran ran = lab.steps("- Charge at 1 A until 3.2 V\n- Rest for 1 s");

    assertThat(ran.result("/stop/message")).contains("1 step was skipped");
  }
}
