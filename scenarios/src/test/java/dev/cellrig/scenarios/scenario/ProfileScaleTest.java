package dev.cellrig.scenarios.scenario;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.profile.Profile;
import dev.cellrig.scenarios.steps.Drive;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileScaleTest {
  private final Folder folder;

  ProfileScaleTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Drive.Play play(String heading, String keys) {
    folder.write("p.csv", "Duration / s," + heading + "\n10,-4\n5,2\n");
    return (Drive.Play) folder.actions("steps: [{profile: p.csv, " + keys + "}]").get(0).drive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Current / A | positive: charge | -4 | A
      Current / A | positive: discharge | 4 | A
      Current / A | scale: 50 % | -2 | A
      Current / A | peak: 3C | -6 | A
      C-rate | scale: 0.5 | -4 | A
      Power / kW | scale: 0.001 | -4 | W
      Power / % | scale: 200 W | -8 | W
      Power / % | peak: 20 W | -20 | W
      Load | unit: mA | -0.004 | A
      Load | unit: C | -8 | A
      """)
  void theKeysSizeTheLevels(String heading, String keys, double first, String unit) {
    Drive.Play play = play(heading, keys);
    assertThat(play.profile().level(0) * play.factor()).isCloseTo(first, within(1e-12));
    assertThat(play.dimension().symbol()).isEqualTo(unit);
  }

  @Test
  void chargingMayTaper() {
    assertThat(play("Current / A", "taper_at: 4.1 V").heldVolts()).isEqualTo(4.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Load | scale: 2 | must be a current or a power
      Current / A | scale: 2 A | must be a current or a power
      Current / A | scale: 0 | leaves no load
      Current / A | unit: mA | already names a unit
      Current / A | scale: 2, peak: 1 A | both size the profile
      Current / A | peak: 5 W | give its peak as in 1.5 A
      Current / A | peak: -1 A | the peak is a magnitude
      Current / A | positive: out | use one of: charge, discharge
      """)
  void refusesKeysThatDoNotFitTheFile(String heading, String keys, String message) {
    refusal(() -> play(heading, keys)).contains(message);
  }

  @Test
  void theLibrarysStressCycleLastsSixMinutesInTwentySteps() {
    Profile profile =
        ((Drive.Play) folder.actions("steps: [{profile: dst-cycle, peak: 10 W}]").get(0).drive())
            .profile();
    assertThat(profile.segments()).isEqualTo(20);
    assertThat(profile.endMicros(19)).isEqualTo(360_000_000);
    assertThat(List.of(profile.least(), profile.greatest())).containsExactly(-1.0, 0.5);
  }
}
