package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlocksTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void nestedRepeatsRunTheirCountsAndOnlyTheOuterCountsCycles() {
    Ran run =
        lab.run(
            Lab.scenario("1 h", "- repeat: 2\n  steps: [{ repeat: 3, steps: [Rest for 1 s] }]"));

    assertThat(run.column("Step Count / 1")).containsExactly(1, 1, 2, 3, 4, 5, 6);
    assertThat(run.column("Cycle Count / 1")).containsExactly(0, 1, 1, 1, 2, 2, 2);
  }

  @Test
  void untilEndsALoopInTheMiddleOfAPass() {
    Ran run =
        lab.steps(
            """
            - repeat: until < 44.99 %
              steps: [Discharge at 2 A for 60 s, Rest for 10 s]
            - Rest for 1 s
            """);

    assertThat(run.endSeconds()).containsExactly(60, 70, 100.2, 101.2);
    assertThat(run.reasons()).containsExactly("duration", "duration", "soc", "duration");
    assertThat(run.last("Current / A")).isZero();
  }

  @Test
  void whileLetsAPassFinish() {
    Ran run =
        lab.steps(
            "- repeat: while soc > 44.99 %\n  steps: [Discharge at 2 A for 60 s, Rest for 10 s]");

    assertThat(run.endSeconds()).containsExactly(60, 70, 130, 140);
  }

  @Test
  void aLoopWhoseConditionIsFalseNeverStarts() {
    Ran run =
        lab.steps(
            "- repeat: while soc > 60 %\n  steps: [Discharge at 2 A for 1 s]\n- Rest for 1 s");

    assertThat(run.events("step_started", "text")).containsExactly("Rest for 1 s");
  }

  @Test
  void aBillionPassesAreNotUnrolledAndEndOnTheBlocksInstant() {
    Ran run = lab.steps("- { repeat: 1000000000, for: 2.55 s, steps: [Rest for 1 s] }");

    assertThat(run.endSeconds()).containsExactly(1, 2, 2.55);
  }

  @Test
  void aLoopThatCanGetNoFurtherStopsWithoutAPass() {
    Ran run = lab.steps("- repeat: until > 90 %\n  steps: [Charge at 2 A until 51 % SOC]");

    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.result("/stop/message")).contains("can get no further");
  }

  @Test
  void forEachTakesItsValuesInOrder() {
    Ran run =
        lab.run(
            Lab.scenario(
                "1 h",
                "- for_each: { rate: [1C, C/2, 3 A] }\n  steps: [Discharge at $rate for 1 s]"));

    assertThat(run.amps()).containsExactly(0, -1, -0.5, -3);
    assertThat(run.column("Cycle Count / 1")).containsExactly(0, 1, 2, 3);
  }

  @Test
  void anIncludedFilesChecksSeeOnlyItsOwnSteps() {
    lab.file(
        "part.yaml",
        """
        params: { load: 1 A }
        steps: [Discharge at $load for 1 s]
        checks: [min(current) >= -2.5 A]
        """);

    Ran run =
        lab.steps(
            """
            - Discharge at 4 A for 1 s
            - { include: part.yaml, with: { load: 2 A } }
            - Discharge at 4 A for 1 s
            """);

    assertThat(run.exit()).isZero();
    assertThat(run.result().get("checks"))
        .filteredOn(check -> check.get("name").asText().startsWith("part: "))
        .extracting(check -> check.get("value").asDouble())
        .containsExactly(-2.0);
    assertThat(lab.steps("- { include: part.yaml, with: { load: 3 A } }").exit()).isEqualTo(1);
  }

  @Test
  void parallelCurrentsAddUpUntilTheLastBranchEnds() {
    Ran run =
        lab.run(
            Lab.scenario(
                "1 h",
                """
                - parallel:
                    - Discharge at 1 A for 5 s
                    - steps: [Rest for 1 s, Discharge at 2 A for 1.5 s, Charge at 1 A for 1 s]
                - Rest for 1 s
                """));

    assertThat(run.seconds()).containsExactly(0, 1, 2.5, 3.5, 5, 6);
    assertThat(run.amps()).containsExactly(0, -1, -3, 0, -1, 0);
    assertThat(run.column("Step Count / 1")).isSorted();
  }

  @Test
  void aCurrentAPowerAndAResistorShareOneVoltage() {
    Ran run =
        lab.steps(
            "- parallel: [Discharge at 1 A, Discharge at 3 W, Discharge at 4 Ω]\n  for: 10 s");

    double volts = run.last("Voltage / V");
    assertThat(run.last("Current / A")).isCloseTo(-1 - 3 / volts - volts / 4, within(1e-6));
  }

  @Test
  void aParallelBlocksStopEndsEveryBranch() {
    Ran run =
        lab.steps(
            """
            - parallel: [Discharge at 1.5 A, Discharge at 0.5 A]
              until: < 3.3499 V
            - Rest for 1 s
            """);

    assertThat(run.endSeconds()).containsExactly(90.2, 90.2, 91.2);
    assertThat(run.at(90.3, "Current / A")).isZero();
  }
}
