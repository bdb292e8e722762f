package dev.cellrig.rig.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrategiesTest {
  private final Lab lab;

  StrategiesTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aRollingModuleIsBackALeadTimeBeforeEachPulseAndTheTurnGoesToTheEmptiest() {
    Ran run =
        Strings.run(
            lab,
            Strings.SWITCHED,
            Strings.scenario(
                """
        - {load: 2 A, period: 10 s, duty: 30 %, for: 60 s, beside: [{load: 0.1 A, period: 1 s, duty: 50 %}, {strategy: rolling, with: {turn: 20 s, lead: 0.5 s}}]}
        """,
                """
        - always: current > -1 A or (a.mode == normal and b.mode == normal)
        - always: a.mode == normal or b.mode == normal
        """));
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(
            run.events("command").stream()
                .filter(event -> event.get("instrument").asText().length() == 1)
                .map(
                    event ->
                        event.get("time_s").asText()
                            + " "
                            + event.get("instrument").asText()
                            + " "
                            + event.get("command").asText()))
        .startsWith(
            "3.0 a charging",
            "9.5 a normal",
            "13.0 a charging",
            "19.5 a normal",
            "23.0 b charging",
            "29.5 b normal");
  }

  @Test
  void balancingGivesTheEmptierModuleTheLongerDuty() {
    Ran run = lab.record("esmc-balancing", "--exact", "--set", "time=10 s");
    assertThat(run.events("command", "command"))
        .contains("charging at 250 mHz, 25 % duty", "charging at 250 mHz, 75 % duty");
    assertThat(
            run.events("command").stream()
                .filter(event -> event.get("command").asText().contains("75 %")))
        .allMatch(event -> event.get("instrument").asText().equals("lead2"));
  }

  /** The source saw about 0.4 V; 64 C from the model's 180 F is 0.356 V. */
  @Test
  void inStateThreeTheSupercapacitorLosesOnePulsesChargeEachTime() {
    Ran run = lab.record("hess-three-state", "--exact");
    double[] states = run.column("strategy.state / 1");
    double entered =
        100
            * Math.ceil(
                run.seconds()[
                        IntStream.range(0, states.length)
                            .filter(i -> states[i] == 3)
                            .findFirst()
                            .orElseThrow()]
                    / 100);
    assertThat(
            Strings.at(run, "sc", entered + 100, "Voltage / V")
                - Strings.at(run, "sc", entered + 200, "Voltage / V"))
        .isCloseTo(64.0 / 180, within(1e-3));
  }

  @Test
  void aUsersStrategyRunsAndItsModuleGoesBackWhenItEnds() {
    Ran run =
        Strings.run(
            lab,
            Strings.SWITCHED,
            Strings.scenario(
                "- {load: 2 A, for: 1 s, beside: [{strategy: shedding, with: {module: b, below: 3.45 V}}]}\n- Rest for 1 s"));
    assertThat(Strings.at(run, "b", 1, "b.mode / 1")).isEqualTo(2);
    assertThat(Strings.at(run, "b", 2, "b.mode / 1")).isEqualTo(0);
  }

  @Test
  void aStrategyThatAsksForTheImpossibleStopsTheRunSwitchedOff() {
    Ran run =
        Strings.run(
            lab,
            "series: [a, b]\nswitched: all",
            Strings.scenario(
                "- {load: 2 A, for: 1 s, beside: [{strategy: shedding, with: {module: b, below: 4 V}}]}"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("no charging bus");
  }
}
