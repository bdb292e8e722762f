package dev.cellrig.scenarios.profile;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.units.Dimension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveCyclesTest {
  /** The car of Gu's thesis, McMaster 2016. */
  private static final String CAR =
      "mass: 1570 kg, rolling_resistance: 0.0267, drag_coefficient: 0.31, frontal_area: 1.75 m², air_density: 1.23 kg/m³";

  private static final String CRUISE = "Time / s,Speed / km/h\n0,100\n60,100";

  private final Folder folder;

  DriveCyclesTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Drive.Play play(String table, String vehicle, String keys) {
    folder.write("v.csv", table.replace("~", "\n"));
    return (Drive.Play)
        folder
            .actions(
                "params: {n: 100}\nsteps: [{profile: v.csv, vehicle: {%s}, %s}]"
                    .formatted(vehicle, keys))
            .get(0)
            .drive();
  }

  private static double watts(Drive.Play play, int segment) {
    assertThat(play.dimension()).isEqualTo(Dimension.POWER);
    return play.profile().level(segment) * play.factor();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time / s,Speed / km/h~0,100~60,100 | | | -18574
          time_s,speed_mph~0,62.137~60,62.137 | | | -18574
          Time (min);v [m/s]~0;27,778~1;27,778 | | | -18574
          Time,Velocity~s,km/h~0,100~60,100 | | | -18574
          0,100~60,100 | | unit: km/h | -18574
          t,Set kph,Real kph~0,50,100~60,50,100 | | column: Real kph | -18574
          t,kmh~0,100~60,100 | efficiency: 80 %, auxiliary_power: 1 kW | | -24217
          t,kmh~0,100~60,100 | cells: $n | scale: 50 % | -92.87
          t,kmh~0,100~60,100 | | peak: 10 W | -10
          t,kmh,Grade / %~0,100,5~60,100,5 | | | -39924
          t,kmh,grade~0,100,-0.1~60,100,-0.1 | efficiency: 80 %, regeneration: 50 % | | 9621
          t,kmh~0,0~60,0 | stop_charging: 7.7 kW, auxiliary_power: 700 W | | 7000
          t,kmh~0,100~60,100 | stop_charging: 7.7 kW | | -18574
          """)
  void aSteadySpeedTakesTheRoadLoad(String table, String vehicle, String keys, double watts) {
    Drive.Play play =
        play(table, CAR + ", " + Objects.toString(vehicle, ""), Objects.toString(keys, ""));

    assertThat(watts(play, 0)).isCloseTo(watts, withinPercentage(0.01));
    assertThat(play.profile().endMicros(0)).isEqualTo(60_000_000);
  }

  @Test
  void aRampTakesItsKineticEnergyAndLossesSecondBySecond() {
    Drive.Play play = play("t,Speed m/s~0,0~10,20~12,0", CAR.replace("1570 kg", "1.57 t"), "");
    double joules =
        1570 * 200 + 0.0267 * 1570 * 9.81 * 100 + 1.23 * 0.31 * 1.75 / 2 * 8000 * 10 / 4;

    assertThat(IntStream.range(0, 10).mapToDouble(i -> watts(play, i)).sum())
        .isCloseTo(-joules, within(1e-6));
    assertThat(watts(play, 10)).as("braking without regeneration").isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"us06, 12888", "udds, 11990", "hwfet, 16507"})
  void theEpaCyclesHaveTheirDistances(String name, double metres) {
    Path file =
        Path.of(System.getProperty("cellrig.root"), "../shared/data/drive-cycles", name + ".csv");
    assumeTrue(Files.exists(file), "the drive cycles are not in ../shared/data");
    Problems problems = new Problems();
    TimedTable table = new TimedTable(Source.file(file), new Inputs(), problems);

    assertThat(SpeedTable.read(table, Optional.empty(), Optional.empty(), problems).metres())
        .isCloseTo(metres, within(0.6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,Speed~0,1~1,1 | v.csv:1:3 | need a unit
          t,Speed / cm/s~0,1~1,1 | v.csv:1:3 | need a unit
          t,Power / W~0,1~1,1 | v.csv:1:1 | no one column of speeds
          Duration / s,kph~5,1 | v.csv:1:1 | times and not durations
          t,kph~0,1~1,-1 | v.csv:3:3 | from 0 to 450 km/h
          t,mps~0,1~1,130 | v.csv:3:3 | from 0 to 450 km/h
          t,kph~0,1~0,5 | v.csv:3:1 | not after the one above
          t,kph~0,1 | v.csv:1:1 | lasts no time
          t,kph~0,0~2000000,5 | v.csv:3:1 | passes the limit
          t,kph,grade~0,1,4~1,1,0 | v.csv:2:5 | steeper than 50 %
          t,kph,grade_deg~0,1,0~1,1,0 | v.csv:1:7 | one column of grades
          """)
  void refusesATableThatCannotBeDriven(String table, String place, String message) {
    refusal(() -> play(table, CAR, "")).contains(place, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1570 kg | 1570 | expected a mass
          1570 kg | 0 kg | above zero
          1.75 m² | 1.75 m | expected an area
          0.31 | 31 | from 0 to 3
          mass: 1570 kg | cells: 2 | "mass" is missing
          0.31 | 0.31, efficiency: 0 % | above zero
          0.31 | 0.31, regeneration: 120 % | from 0 to 100 %
          0.31 | 0.31, stop_charging: -1 kW | cannot be negative
          """)
  void refusesAVehicleWithoutMeaning(String sound, String slip, String message) {
    refusal(() -> play(CRUISE, CAR.replace(sound, slip), "")).contains("test.yaml:2", message);
  }

  @Test
  void refusesKeysThatContradictTheTable() {
    refusal(() -> play(CRUISE, CAR, "unit: mph")).contains("already names a unit");
    refusal(() -> play(CRUISE, CAR, "positive: discharge")).contains("does not apply");
    refusal(() -> play(CRUISE, CAR + ", cells: 9", "peak: 1 W")).contains("both size");
    refusal(() -> folder.actions("steps: [{profile: v.csv, peak: 1 W}]"))
        .contains("a speed and not a load");
  }
}
