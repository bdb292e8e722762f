package dev.cellrig.rig.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggedProfilesTest {
  private final Lab lab;

  LoggedProfilesTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aCyclersExportPlaysWithItsSignsAndUnits() {
    lab.file(
        "m.001",
        "Title\nRec#\tTest (Min)\tmAmps\tVolts\tState\n1\t0\t0\t4\tR\n2\t0,05\t500\t3,9\tD\n3\t0,1\t250\t4,1\tC\n");
    Ran run = lab.steps("- profile: m.001");
    assertThat(run.at(3, "Current / A")).isEqualTo(-0.5);
    assertThat(run.at(6, "Current / A")).isEqualTo(0.25);
    assertThat(run.text("inputs/scenario/m.001")).startsWith("Title");
    assertThat(lab.steps("- { profile: m.001, column: power }").at(3, "Current / A"))
        .isBetween(-0.6, -0.54);
  }

  @Test
  void theStepsKeysSettleWhatFlagsWould() {
    lab.file("p.csv", "time;voltage;current\n0;4,000;0\n2;3,900;500\n");
    assertThat(lab.steps("- profile: p.csv").err()).contains("p.csv:2:3", "log: {decimal: comma}");
    Ran run =
        lab.steps("- { profile: p.csv, unit: mA, positive: discharge, log: { decimal: comma } }");
    assertThat(run.at(2, "Current / A")).isEqualTo(-0.5);
    assertThat(lab.steps("- { profile: p.csv, log: { decmal: comma } }").err())
        .contains("test.yaml:4:", "did you mean \"decimal\"?");
  }

  @Test
  void aColumnOfPlainLoadsBesideAVoltageStillPlays() {
    lab.file("p.csv", "t/s,Voltage / V,Load / %\n0,4,0\n2,3.9,-50\n");
    assertThat(lab.steps("- { profile: p.csv, column: load, scale: 1 A }").at(2, "Current / A"))
        .isEqualTo(-0.5);
  }

  @Test
  void aGapPlaysWhatTheCounterShows() {
    lab.file(
        "p.csv",
        "Test Time / s,Voltage / V,Current / A,Net Capacity / Ah\n0,4,0,0\n180,3.9,0,-0.01\n");
    assertThat(lab.steps("- profile: p.csv").at(90, "Current / A")).isEqualTo(-0.2);
  }

  @Test
  void aRunsFolderPlaysAndSoDoesItsCopy() {
    Ran first = lab.steps("- Discharge at 1 A for 2 s\n- Charge at 0.5 A for 1 s");
    Ran second = lab.steps("- profile: " + first.folder().getFileName());
    assertThat(second.amps()).isEqualTo(first.amps());
    assertThat(lab.report(second).exit()).isZero();
    Ran third =
        lab.record(
            second.folder().resolve("inputs/scenario/test.yaml").toString(),
            "--device",
            lab.path("cell.yaml"),
            "--soc",
            "50%",
            "--exact");
    assertThat(third.amps()).isEqualTo(first.amps());
  }
}
