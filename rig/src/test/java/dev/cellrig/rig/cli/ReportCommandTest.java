package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  private static final String SCENARIO =
      """
      sample: 7 Hz
      steps:
        - Rest for 1 s
        - { do: Discharge at 2 A for 10 s, tag: pulse }
        - Rest for 5 s
      checks:
        - rms(voltage - model.voltage) <= 25 mV
        - p95(abs(power - model.power)) <= 1 W
        - { during: pulse, expect: delta(energy) < 0 Wh }
        - max(hppc.r10) <= 60 mΩ
      """;

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @CsvSource({"50 mΩ, 0", "100 mΩ, 1", "500 mΩ, 1"})
  void theRecordAloneGivesTheSameResults(String resistance, int exit) throws IOException {
    Ran run =
        lab.noisy(
            SCENARIO, "--actual", lab.file("actual.yaml", LinearCell.withResistance(resistance)));
    List<String> files =
        List.of("result.json", "junit.xml", "report.html", Ran.DATA, "events.jsonl");
    List<String> before = files.stream().map(run::text).toList();
    for (String file : files.subList(0, 3)) {
      Files.delete(run.folder().resolve(file));
    }
    for (String input : List.of("test.yaml", "cell.yaml", "actual.yaml")) {
      Files.delete(Path.of(lab.path(input)));
    }

    Ran again = lab.report(run);

    assertThat(again.exit()).isEqualTo(run.exit()).isEqualTo(exit);
    assertThat(files.stream().map(again::text)).containsExactlyElementsOf(before);
  }

  @Test
  void aDeviceFileWithAnOddNameCanBeReportedOn() {
    String device = lab.file("my cell (v1.2).yaml", LinearCell.YAML);
    Ran run = lab.record(lab.file("test.yaml", SCENARIO), "--device", device);

    assertThat(lab.report(run).exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {Ran.DATA, "events.jsonl"})
  void aFileCutAtAnyByteNeverPasses(String file) throws IOException {
    Ran run = lab.noisy(SCENARIO);
    assertThat(run.exit()).isZero();
    byte[] whole = Files.readAllBytes(run.folder().resolve(file));
    IntStream anywhere = new SplittableRandom(5).ints(15, 1, whole.length);

    for (int length : IntStream.concat(IntStream.of(0, whole.length - 1), anywhere).toArray()) {
      Files.write(run.folder().resolve(file), Arrays.copyOf(whole, length));

      Ran again = lab.report(run);

      assertThat(again.exit()).as("cut at %s", length).isEqualTo(file.equals(Ran.DATA) ? 4 : 3);
      assertThat(again.result().get("checks").findValuesAsText("verdict")).doesNotContain("PASS");
      assertThat(again.text("junit.xml")).contains("<error");
    }
  }

  @Test
  void aTableThatTheRecordNoLongerSupportsIsRemoved() throws IOException {
    Ran run = lab.noisy(SCENARIO);
    assertThat(run.text("analyses/hppc.csv").lines()).hasSize(2);
    Files.delete(run.folder().resolve(Ran.DATA));

    assertThat(lab.report(run).exit()).isEqualTo(4);
    assertThat(run.folder().resolve("analyses/hppc.csv")).doesNotExist();
  }

  @Test
  void aReportThatCannotBeWrittenLeavesNoOldPassBehind() throws IOException {
    Ran run = lab.noisy(SCENARIO);
    Files.delete(run.folder().resolve(Ran.DATA));
    Files.createDirectories(run.folder().resolve("report.html.partial/in-the-way"));

    assertThat(lab.report(run).exit()).isEqualTo(3);
    assertThat(run.folder().toFile().list())
        .doesNotContain("junit.xml", "result.json", "report.html");
  }

  @Test
  void aFolderThatHoldsNoRunIsBadInput() {
    Ran run = lab.command("report", lab.path(""));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("not a run's folder");
  }
}
