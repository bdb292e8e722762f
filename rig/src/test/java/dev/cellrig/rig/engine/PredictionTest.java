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

class PredictionTest {
  private static final String PULSE = Lab.scenario("10 Hz", "- Discharge at 2 A for 90 s");

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void theModelDoesNotFollowAFaultyDevicesVoltage() {
    String actual = lab.file("actual.yaml", LinearCell.withResistance("100 mΩ"));

    Ran run = lab.run(PULSE, "--actual", actual);

    assertThat(run.last("Voltage / V")).isEqualTo(3.25);
    assertThat(run.last("Model Voltage / V")).isEqualTo(3.35);
    assertThat(run.column("Model Voltage / V")).containsExactly(lab.run(PULSE).volts());
  }

  @Test
  void theModelIsDrivenByTheMeasuredCurrent() {
    String actual = lab.file("actual.yaml", LinearCell.withResistance("100 mΩ"));

    Ran run = lab.steps("- Hold at 3.6 V for 10 s", "--actual", actual);

    double restVolts = 3.5 + run.last("Net Capacity / Ah");
    assertThat(run.last("Model Voltage / V"))
        .isCloseTo(restVolts + LinearCell.OHMS * run.last("Current / A"), within(1e-6));
    assertThat(run.last("Current / A")).isCloseTo(Math.exp(-10 / 360.0), within(1e-5));
  }

  @Test
  void theModelIsGivenTheMeasuredTemperature() {
    String cell =
        LinearCell.withResistance("{ temperature: [5 °C, 25 °C], values: [100 mΩ, 50 mΩ] }");
    lab.device(cell + "  thermal: { heat_capacity: 1000 kJ/K, cooling: 0 W/K }\n");

    Ran run =
        lab.steps(
            "- Soak at 5 °C\n- Discharge at 2 A for 90 s", "--actual", lab.file("cold.yaml", cell));

    assertThat(run.last("Model Temperature / degC")).isCloseTo(25, within(0.01));
    assertThat(run.last("Model Voltage / V")).isEqualTo(3.25);
  }

  @Test
  void theSameSeedGivesTheSameBytesAndAnotherDoesNot() {
    String first = lab.noisy(PULSE, "--seed", "7").text(Ran.DATA);

    assertThat(lab.noisy(PULSE, "--seed", "7").text(Ran.DATA)).isEqualTo(first);
    assertThat(lab.noisy(PULSE, "--seed", "8").text(Ran.DATA)).isNotEqualTo(first);
  }

  @Test
  void anExactRunIgnoresTheSeed() {
    assertThat(lab.run(PULSE, "--seed", "7").text(Ran.DATA))
        .isEqualTo(lab.run(PULSE, "--seed", "8").text(Ran.DATA));
  }
}
