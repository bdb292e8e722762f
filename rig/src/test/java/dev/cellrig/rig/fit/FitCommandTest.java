package dev.cellrig.rig.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  private static final String PULSES =
      Lab.scenario("5 Hz", "- repeat: 3\n  steps: [Rest for 20 s, Discharge at 2 A for 10 s]");

  private final Lab lab;

  FitCommandTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private Ran fit(Ran run, String... more) {
    return lab.command(
        Stream.concat(
                Stream.of(
                    "fit",
                    run.folder().toString(),
                    "--capacity",
                    "1Ah",
                    "--out",
                    lab.path("out/fitted.yaml")),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static double value(String text, String before) {
    Matcher found = Pattern.compile(before + " ([0-9.]+)").matcher(text);
    assertThat(found.find()).as("%s in %s", before, text).isTrue();
    return Double.parseDouble(found.group(1));
  }

  @Test
  void theRecordOfAnHppcRunGivesBackTheCellThatMadeIt() {
    lab.device(LinearCell.with("rc: [{ r: 20 mΩ, tau: 8 s }, { r: 15 mΩ, tau: 90 s }]"));
    Ran fitted =
        fit(
            lab.record(
                "hppc", "--device", lab.path("cell.yaml"), "--exact", "--set", "rest=20 min"));
    String file = fitted.text("fitted.yaml");
    String slow = file.substring(file.lastIndexOf("- tau"));
    assertThat(value(file, "r0:")).isCloseTo(50, withinPercentage(0.5));
    assertThat(value(file, "tau:")).isCloseTo(8, withinPercentage(2));
    assertThat(value(file, " r:")).isCloseTo(20, withinPercentage(2));
    assertThat(value(slow, "tau:")).isCloseTo(90, withinPercentage(2));
    assertThat(value(slow, " r:")).isCloseTo(15, withinPercentage(2));
    assertThat(fitted.out()).contains("100 % SOC, as its record says");
    assertThat(
            lab.record(
                    "hppc",
                    "--device",
                    lab.path("out/fitted.yaml"),
                    "--actual",
                    lab.path("cell.yaml"),
                    "--set",
                    "rest=20 min")
                .exit())
        .isZero();
  }

  @Test
  void aRunSaysWhenItLeavesWhatTheLogsCoveredAndReportSaysItAgain() {
    fit(lab.run(PULSES));
    String scenario =
        lab.file(
            "hard.yaml",
            Lab.scenario("1 Hz", "- Discharge at 1 A for 5 s\n- Discharge at 2.2 A for 2 s"));
    Ran run =
        lab.record(scenario, "--device", lab.path("out/fitted.yaml"), "--soc", "50%", "--exact");
    String caution = "left the model's supported range at 6 s: current was -2.2 A";
    assertThat(run.exit()).isZero();
    assertThat(run.result().get("cautions")).singleElement().asString().contains(caution);
    assertThat(run.text("report.html")).contains("current was -2.2 A");
    assertThat(lab.report(run).out()).contains(caution);
  }

  @Test
  void aReplayFailsByALimitOnlyOnceItIsNoLongerAProposal() {
    String file = fit(lab.run(PULSES)).text("fitted.yaml");
    String log = lab.steps("- Rest for 1 s\n- Discharge at 5.5 A for 1 s").folder().toString();
    Ran proposed =
        lab.command("replay", log, "--device", lab.path("out/fitted.yaml"), "--out", lab.path("a"));
    assertThat(proposed.exit()).isEqualTo(4);
    assertThat(proposed.out()).contains("voltage 3.", "those limits still need the data sheet");
    assertThat(
            lab.command(
                    "replay",
                    log,
                    "--device",
                    lab.file("set.yaml", file.replace("  needs_data_sheet: true\n", "")),
                    "--out",
                    lab.path("b"))
                .exit())
        .isEqualTo(1);
  }

  @Test
  void aDeviceFileIsReplacedOnlyByForceAndNamesStayText() {
    Ran run = lab.run(PULSES);
    String first = fit(run).text("fitted.yaml");
    Ran again = fit(run, "--name", "other");
    assertThat(again.exit()).isEqualTo(2);
    assertThat(again.text("fitted.yaml")).isEqualTo(first);
    assertThat(fit(run, "--force", "--name", "<i>x</i>").text("fitted.html"))
        .contains("&lt;i&gt;x", "Open-circuit voltage")
        .doesNotContain("<i>x");
  }

  @ParameterizedTest
  @CsvSource({
    "--soc=120%, between 0 and 100",
    "--temperature=3V, a temperature",
    "--soc=10% --soc=20%, once for each"
  })
  void aBadFlagIsNamed(String flags, String cause) {
    Ran refused = fit(lab.run(PULSES), flags.split(" "));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(flags.substring(0, 5), cause);
  }

  @Test
  void aJumpOfTheRestVoltageAcrossAGapIsWarnedOf() {
    StringBuilder rows = new StringBuilder("time,voltage,current\n");
    for (int row = 0; row < 60; row++) {
      int amps = row % 10 == 5 ? -1 : 0;
      rows.append(row + row / 30 * 3600)
          .append(',')
          .append((row < 30 ? 4 : 3.9) + 0.05 * amps)
          .append(',')
          .append(amps)
          .append('\n');
    }
    Ran ran =
        lab.command(
            "fit",
            lab.file("gap.csv", rows.toString()),
            "--capacity",
            "1Ah",
            "--out",
            lab.path("gap.yaml"));
    assertThat(ran.err())
        .contains("warning: the rest voltage jumps across a gap", "from 4 V to 3.9 V");
  }
}
