package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  // The actual cell has 230.1 mΩ, so at 2 A it starts 0.4602 V off and then moves 1 V in 1800 s.
  @ParameterizedTest
  @CsvSource({"Charge, 4.1, 252", "Discharge, 2.7, 612"})
  void aVoltageTripsBetweenSlowlyRecordedSamples(String verb, double limit, double seconds) {
    String actual = lab.file("actual.yaml", LinearCell.withResistance("230.1 mΩ"));

    Ran run =
        lab.run(
            Lab.scenario("1 h", "- " + verb + " at 2 A for 800 s\n- Rest for 1 h"),
            "--actual",
            actual);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.seconds()).containsExactly(0, seconds);
    assertThat(run.reasons()).containsExactly("trip");
    assertThat(run.events("trip", "signal")).containsExactly("voltage");
    assertThat(run.events("trip").get(0).get("limit").asDouble()).isEqualTo(limit);
    assertThat(run.events("command", "command")).endsWith("off");
    assertThat(run.result("/safe_state/confirmed_off")).isEqualTo("true");
  }

  @Test
  void aTemperatureTripsWithinASecond() {
    lab.device(LinearCell.INSULATED);

    Ran run = lab.run(Lab.scenario("1 h", "- Discharge at 3 A for 10 minutes"));

    // 0.45 W into 10 J/K takes 555.6 s for 25 K.
    assertThat(run.seconds()).containsExactly(0, 556);
    assertThat(run.events("trip", "signal")).containsExactly("temperature");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aLoadThatIsTooMuchTripsWithinATenthOfASecond() {
    String actual = lab.file("actual.yaml", LinearCell.withResistance("110 mΩ"));

    Ran run = lab.run(Lab.scenario("1 h", "- Discharge at 18 W for 1 minute"), "--actual", actual);

    assertThat(run.seconds()).containsExactly(0, 0.1);
    assertThat(run.events("trip", "signal")).containsExactly("current");
  }

  @Test
  void theGuardSeesAReadingBeforeTheStopThatItAlsoMeets() {
    String actual = lab.file("actual.yaml", LinearCell.withResistance("500 mΩ"));

    Ran run = lab.steps("- Discharge at 2 A until 3.0 V\n- Rest for 1 s", "--actual", actual);

    assertThat(run.reasons()).containsExactly("trip");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aDeviceOutsideItsLimitsAtTheStartIsNeverSwitchedOn() {
    Ran run = lab.steps("- Charge at 1 A for 1 s", "--actual", "module-51v8");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.seconds()).containsExactly(0);
    assertThat(run.events("command", "command")).containsExactly("off");
  }
}
