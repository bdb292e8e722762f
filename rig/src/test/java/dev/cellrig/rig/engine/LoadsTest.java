package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadsTest {
  private static final double TAU_SECONDS = LinearCell.OHMS * LinearCell.FARADS;

  // The bench holds each current for a reading's 0.1 s, which delays a decay by 0.05 s in each
  // time constant. The stop is then seen within one more reading.
  private static final double TAPER_TOLERANCE_SECONDS = 0.25;

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aPulseAndItsRestFollowTheBranchsExponential() {
    lab.device(LinearCell.with("rc: [{ r: 20 mΩ, tau: 5 s }]"));

    Ran run = lab.steps("- Discharge at 3C for 12 s\n- Rest for 7 s");

    double branchVolts = 3 * 0.02 * (1 - Math.exp(-12 / 5.0));
    assertThat(run.at(12, "Voltage / V")).isCloseTo(3.49 - 0.15 - branchVolts, within(1e-6));
    assertThat(run.at(19, "Voltage / V"))
        .isCloseTo(3.49 - branchVolts * Math.exp(-7 / 5.0), within(1e-6));
    assertThat(run.column("Model Voltage / V")).containsExactly(run.volts());
  }

  @ParameterizedTest
  @CsvSource({"Charge at 2 A to 3.7 V, 3.7, 2", "Discharge at 2 A to 3.3 V, 3.3, -2"})
  void constantCurrentTurnsIntoAHoldAndTapers(String step, double volts, double amps) {
    Ran run = lab.steps("- " + step + " until 0.2 A");

    assertThat(run.at(179, "Current / A")).isEqualTo(amps);
    assertThat(run.at(181, "Voltage / V")).isEqualTo(volts);
    assertThat(run.last("Voltage / V")).isEqualTo(volts);
    assertThat(run.reasons()).containsExactly("current");
    assertThat(run.endSeconds()[0])
        .isCloseTo(180 + TAU_SECONDS * Math.log(10), within(TAPER_TOLERANCE_SECONDS));
  }

  @ParameterizedTest
  @CsvSource({"3.55, 1", "3.45, -1"})
  void aHoldDecaysInEitherDirection(String volts, double startAmps) {
    Ran run = lab.steps("- Hold at " + volts + " V until C/10");

    assertThat(run.at(TAU_SECONDS, "Current / A"))
        .isCloseTo(startAmps / Math.E, withinPercentage(0.03));
    assertThat(run.endSeconds()[0])
        .isCloseTo(TAU_SECONDS * Math.log(10), within(TAPER_TOLERANCE_SECONDS));
  }

  @Test
  void aHoldStaysInsideTheOperatingCurrents() {
    Ran run = lab.steps("- Hold at 4.0 V for 1 s\n- Hold at 3.0 V for 1 s");

    assertThat(run.at(1, "Current / A")).isEqualTo(2);
    assertThat(run.at(2, "Current / A")).isEqualTo(-4);
  }

  @Test
  void constantPowerReachesAVoltageWhenItsIntegralSays() {
    Ran run = lab.steps("- Discharge at 7 W until 3.3 V");

    // OCV = V + R·P/V, so dt = −C/P · (V − R·P/V) dV.
    double drop = LinearCell.OHMS * 7;
    double start = (3.5 + Math.sqrt(3.5 * 3.5 - 4 * drop)) / 2;
    double seconds =
        LinearCell.FARADS / 7 * ((start * start - 3.3 * 3.3) / 2 - drop * Math.log(start / 3.3));
    double end = run.endSeconds()[0];
    assertThat(end).isBetween(seconds - 0.01, seconds + 0.1);
    assertThat(run.last("Net Energy / Wh")).isCloseTo(-7 * end / 3600, within(1e-7));
  }

  @Test
  void aResistorDischargesExponentially() {
    Ran run = lab.steps("- Discharge at 1.95 Ω for 360 s");

    double amps = -3.5 / 2 * Math.exp(-360 / (2 * LinearCell.FARADS));
    assertThat(run.last("Current / A")).isCloseTo(amps, within(1e-6));
    assertThat(run.last("Voltage / V")).isCloseTo(-1.95 * amps, within(2e-6));
  }

  @Test
  void aProfileHasARowAtEachChangeOfLevel() {
    lab.file("load.csv", "Duration / s,Current / A\n1.25,-1\n0.5,0.5\n2,0\n0.125,-2\n");

    Ran run = lab.run(Lab.scenario("1 h", "- { profile: load.csv, scale: 2 }"));

    assertThat(run.seconds()).containsExactly(0, 1.25, 1.75, 3.75, 3.875);
    assertThat(run.amps()).containsExactly(0, -2, 1, 0, -4);
    assertThat(run.reasons()).containsExactly("duration");
  }

  @Test
  void aPowerProfileMovesItsOwnEnergy() {
    lab.file("load.csv", "Duration / s,Power / W\n30,2\n10,-1\n");

    Ran run = lab.steps("- { profile: load.csv, peak: 8 W, positive: discharge }");

    assertThat(run.last("Net Energy / Wh")).isCloseTo((-240 + 40) / 3600.0, within(1e-8));
  }

  @Test
  void aProfileTapersItsChargeAndCanBeCutShort() {
    lab.file("load.csv", "Duration / s,Current / A\n10,2\n10,-2\n");

    Ran run = lab.steps("- { profile: load.csv, taper_at: 3.55 V, until: < 3.45 V }");

    assertThat(run.at(10, "Voltage / V")).isEqualTo(3.55);
    assertThat(run.reasons()).containsExactly("voltage");
    assertThat(run.endSeconds()).containsExactly(10.1);
  }

  @Test
  void aSoakEndsWithinAKelvinAndTheChamberStaysThere() {
    lab.device(LinearCell.with("thermal: { heat_capacity: 10 J/K, cooling: 0.1 W/K }"));

    Ran run = lab.steps("- Soak at 5 °C\n- Rest for 10 s");

    double seconds = 100 * Math.log(20);
    assertThat(run.reasons()).containsExactly("temperature", "duration");
    assertThat(run.endSeconds()[0]).isBetween(seconds, seconds + 0.1);
    assertThat(run.last("Ambient Temperature / degC")).isEqualTo(5);
    assertThat(run.amps()).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"Set chamber to 40 °C, 40", "Soak at 25.5 °C, 25.5"})
  void theChamberIsSetEvenByAStepThatTakesNoTime(String step, double celsius) {
    Ran run = lab.steps("- " + step + "\n- Rest for 1 s");

    assertThat(run.endSeconds()).containsExactly(0, 1);
    assertThat(run.last("Ambient Temperature / degC")).isEqualTo(celsius);
  }
}
