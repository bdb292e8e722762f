package dev.cellrig.rig.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultInjectionTest {
  private static final String BMS =
      "series: [a, b]\nbms: { scan: 10 ms, contactor_time: 20 ms, discharge_overcurrent: { at: 3 A, delay: 300 ms } }";

  private final Lab lab;

  FaultInjectionTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private Ran beside(String step, String fault) {
    return lab.steps("- do: " + step + "\n  beside: [" + fault + "]");
  }

  @Test
  void aWeakCellIsSoOnlyForTheFaultsTime() {
    Ran run = beside("Discharge at 1 A for 6 s", "{fault: weak_cell, after: 2 s, for: 2 s}");
    assertThat(
            DoubleStream.of(2, 2.1, 4, 4.1)
                .map(t -> run.at(t, "Model Voltage / V") - run.at(t, "Voltage / V"))
                .toArray())
        .containsExactly(new double[] {0, 0.1, 0.1, 0}, within(2e-6));
    assertThat(run.events("fault", "phase"))
        .containsExactly("planned", "armed", "due", "began", "ended");
  }

  @Test
  void anAgedCellEmptiesFaster() {
    Ran run =
        beside(
            "Discharge at 1 A for 360 s",
            "{fault: aged_cell, resistance_factor: 1, capacity: 50 %}");
    assertThat(run.last("Voltage / V")).isCloseTo(3.5 - 0.2 - 0.05, within(1e-6));
  }

  @Test
  void anInternalShortDrainsAndHeatsUnseenByTheAmmeter() {
    lab.device(LinearCell.INSULATED);
    Ran run = lab.steps("- {fault: internal_short, resistance: 3.45 Ω, for: 10 s}");
    assertThat(run.amps()).containsOnly(0);
    assertThat(run.last("Voltage / V"))
        .isCloseTo(3.45 * Math.exp(-10 / (3.5 * LinearCell.FARADS)), within(1e-5));
    assertThat(run.last("Surface Temperature / degC")).isCloseTo(25 + 3.5, within(0.01));
  }

  @Test
  void anExternalShortShowsOnTheAmmeterAndStartsOnItsCondition() {
    Ran run =
        beside(
            "Discharge at 1 A for 5 s",
            "{fault: external_short, resistance: 3.4 Ω, when: charge < -0.5 mAh, for: 1 s}");
    assertThat(run.at(1.8, "Current / A")).isEqualTo(-1);
    assertThat(run.at(2.5, "Current / A")).isCloseTo(-2, within(1e-3));
  }

  @Test
  void anOpenCircuitStopsTheCurrentAndARunawayChargerForcesIt() {
    assertThat(beside("Discharge at 1 A for 1 s", "{fault: open_circuit}").amps()).containsOnly(0);
    assertThat(
            beside("Charge at 1 A for 1 s", "{fault: charger_overcurrent, current: 2.5 A}")
                .last("Current / A"))
        .isEqualTo(2.5);
  }

  @Test
  void withoutCoolingAllTheHeatStays() {
    lab.device(LinearCell.with("thermal: { heat_capacity: 10 J/K, cooling: 1 W/K }"));
    assertThat(
            beside("Discharge at 2 A for 50 s", "{fault: lost_cooling}")
                .last("Surface Temperature / degC"))
        .isCloseTo(26, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      offset, by: -50 mV          | 3.35
      drift, by: 1 V, per: 1 min  | 3.55
      stuck                       | 3.5
      """)
  void aSensorsFaultChangesWhatIsRecordedBesideTheTruth(String fault, double volts) {
    Ran run = beside("Discharge at 1.9047619 A for 9 s", "{fault: " + fault + ", signal: voltage}");
    assertThat(run.last("Voltage / V")).isCloseTo(volts, within(1e-5));
    assertThat(run.last("true.voltage / V")).isCloseTo(3.4, within(1e-5));
  }

  @Test
  void noiseHasItsStatedSize() {
    double[] amps = beside("Rest for 100 s", "{fault: noise, signal: current, by: 0.1 A}").amps();
    assertThat(Math.sqrt(Arrays.stream(amps).map(a -> a * a).average().orElseThrow()))
        .isCloseTo(0.1, withinPercentage(8));
  }

  @Test
  void theGuardSeesThroughASensorsFaultBothWays() {
    Ran blinded = beside("Charge at 2 A for 2 h or until 4.0 V", "{fault: stuck, signal: voltage}");
    assertThat(blinded.events("trip", "signal")).containsExactly("voltage");
    assertThat(blinded.last("Voltage / V")).isEqualTo(3.5);
    Ran alarmed = beside("Rest for 1 s", "{fault: offset, signal: voltage, by: 5 V}");
    assertThat(List.of(alarmed.exit(), lab.report(alarmed).exit())).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- {do: Rest for 1 s, beside: [{fault: weak_cell, when: voltage > 4 V}]}",
        "- {do: Rest for 1 s, beside: [{fault: weak_cell, after: 2 s}]}",
        "- {steps: [Rest for 2 s, {fault: weak_cell, for: 1 s}], for: 1 s}",
        "- {repeat: 2, steps: [{do: Rest for 1 s, beside: [{fault: weak_cell, when: time < 0.5 s}]}]}"
      })
  void aFaultThatNeverCameIsNoPass(String steps) {
    Ran run = lab.steps(steps);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains("\"weak_cell\" was not injected");
  }

  @Test
  void aRunawayChargerIsEvidenceOnlyIfItWasOn() {
    String fault = "{fault: charger_overcurrent, current: 2.5 A}";
    Ran idle = beside("Discharge at 1 A for 1 s", fault);
    assertThat(List.of(idle.exit(), lab.report(idle).exit())).containsOnly(4);
    assertThat(idle.out()).contains("did nothing, because it needs a charger that is on");
    String later = "- {steps: [Rest for 1 s, %s], beside: [" + fault + "]}";
    assertThat(lab.steps(later.formatted("Charge at 1 A for 1 s")).exit()).isZero();
    String circuit = Strings.SWITCHED.replace("5 V", "5 V, trip: 3 A");
    assertThat(
            List.of("bypassed", "charging").stream()
                .map(mode -> later.formatted("{switch: a, to: " + mode + "}, Rest for 1 s"))
                .map(steps -> Strings.run(lab, circuit, Strings.scenario(steps)).exit()))
        .containsExactly(4, 0);
  }

  @ParameterizedTest
  @CsvSource({"welded_relay, bus", "stuck_relay, bypass"})
  void aRelayThatDoesNotFollowEndsTheRun(String kind, String relay) {
    Ran run =
        Strings.run(
            lab,
            Strings.SWITCHED,
            Strings.scenario(
                "- steps: [{switch: a, to: bypassed}, Rest for 1 s]\n  beside: [{fault: %s, device: a, relay: %s}]"
                    .formatted(kind, relay),
                "- trip: a.relay"));
    assertThat(run.exit()).isZero();
    assertThat(run.result("/stop/message")).contains("the " + relay + " relay of a did not follow");
    assertThat(run.column("a", "a.mode / 1")).doesNotContain(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {fault: lost_cooling, for: 1 s, if: false}                | 0
      {fault: welded_relay, relay: contactor}                   | 1
      {fault: offset, signal: bms.current, by: 2 A}             | 1
      """)
  void theBmsOpensAfterItsDelayUnlessItsContactorOrSensorFails(String fault, int exit) {
    Ran run =
        Strings.run(
            lab,
            BMS,
            Strings.scenario(
                "- steps: [Rest for 1 s, {load: 4 A, for: 2 s, tag: heavy}]\n  beside: ["
                    + fault
                    + "]",
                "- {trip: bms.overcurrent, after: heavy, within: 310 ms}\n- {expect: bms.closed == 0, after: heavy, within: 0.5 s}"));
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.last("Current / A")).isEqualTo(exit == 0 ? 0 : -4);
  }

  @Test
  void aBmsTripThatNoCheckExpectsFailsTheRun() {
    Ran run = Strings.run(lab, BMS, Strings.scenario("- Discharge at 4 A for 1 s"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("no check expects the trip bms.overcurrent");
  }

  @Test
  void onlyAbuseLimitsLetAScenarioPastTheDevicesOwn() {
    String overcharge = Lab.scenario("1 min", "- Charge at 2 A until 4.3 V");
    assertThat(lab.run(overcharge).exit()).isEqualTo(2);
    String abuse = "abuse: { voltage: [2.7 V, 4.4 V] }\n";
    assertThat(lab.run(abuse + overcharge).last("Voltage / V")).isCloseTo(4.3, within(0.01));
    assertThat(
            lab.run(abuse + Lab.scenario("1 min", "- Charge at 2 A for 1 h"))
                .events("trip", "limit"))
        .containsExactly("4.4");
    Ran live =
        lab.record(
            lab.file("abuse.yaml", abuse + Lab.scenario("1 Hz", "- Rest for 1 s")),
            "--bench",
            "ea-bench");
    assertThat(live.exit()).isEqualTo(2);
    assertThat(live.err()).contains("--allow-abuse");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {fault: dropped_frames, instrument: load, for: 1 s}     | a virtual bench has no links
      {fault: lost_cooling, for: 1 s}                         | no cooling to lose
      {fault: welded_relay, relay: bus, for: 1 s}             | has no ESMC
      {fault: welded_relay, relay: contactor, for: 1 s}       | it has no BMS
      {fault: internal_short, for: 1 s}                       | needs "resistance"
      {fault: open_circuit, resistance: 1 Ω, for: 1 s}        | has no "resistance"
      {fault: offset, signal: voltage, by: 1 A, for: 1 s}     | expected a voltage
      {fault: weak_cell, device: a, for: 1 s}                 | one device and no circuit
      {fault: weak_cell}                                      | nothing ends this step
      """)
  void aFaultThatCannotBeProducedRefusesTheRun(String step, String cause) {
    Ran run = lab.steps("- " + step);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
