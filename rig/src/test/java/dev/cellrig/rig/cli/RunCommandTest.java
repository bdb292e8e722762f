package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class RunCommandTest {
  private static final String RESTING = Lab.scenario("1 Hz", "- Rest for 1 s");

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Rest for 1 s                  | min(voltage) > 3 V                      | 0 | PASS
          Rest for 1 s                  | min(voltage) > 4 V                      | 1 | FAIL
          Charge at 2 A for 1 h         | min(voltage) > 3 V                      | 1 | FAIL
          Rest for 1 s                  |                                         | 4 | INCONCLUSIVE
          Rest for 1 s                  | max(hppc.r10) < 1 Ω                     | 4 | INCONCLUSIVE
          Rest for 1 s                  | max(hppc.r10) < 1 Ω, min(voltage) > 4 V | 1 | FAIL
          { ask: Go on }                | min(voltage) > 3 V                      | 4 | INCONCLUSIVE
          """)
  void theExitCodeTheLastLineAndJunitAllGiveTheVerdict(
      String step, String checks, int exit, String verdict) throws Exception {
    Ran run =
        lab.run(
            "steps: [%s]\n%s".formatted(step, checks == null ? "" : "checks: [" + checks + "]"));

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.result("/verdict")).isEqualTo(verdict);
    assertThat(run.out().strip()).endsWith(verdict + " on a virtual bench");
    Document junit =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(run.folder().resolve("junit.xml").toFile());
    int red =
        junit.getElementsByTagName("failure").getLength()
            + junit.getElementsByTagName("error").getLength();
    assertThat(red == 0).as("junit.xml is green").isEqualTo(exit == 0);
    assertThat(junit.getElementsByTagName("testcase").getLength())
        .isEqualTo(1 + run.result().get("checks").size());
  }

  @Test
  void aRunKeepsCopiesOfItsInputsWithTheSeedAndTheVersion() {
    Ran run = lab.noisy(RESTING, "--seed", "42");

    assertThat(run.text("inputs/scenario/test.yaml")).isEqualTo(RESTING);
    assertThat(run.text("inputs/device/cell.yaml")).isEqualTo(LinearCell.YAML);
    assertThat(run.text("inputs/run.json"))
        .containsPattern("\"seed\" *: 42")
        .containsPattern("\"version\" *: \"\\d+\\.\\d+");
    assertThat(run.result("/mode")).isEqualTo("virtual");
  }

  @Test
  void setAndSocOverrideTheScenario() {
    Ran run =
        lab.run(
            "params: { load: 1 A }\nstart: { soc: 90 % }\nsteps: [Discharge at $load for 1 s]",
            "--set", "load=2C");

    assertThat(run.amps()).containsExactly(0, -2);
    assertThat(run.volts()).startsWith(3.5);
  }

  @Test
  void aScenarioMayNameItsOwnDeviceAndStart() {
    Ran run =
        lab.record(
            lab.file("own.yaml", "device: cell.yaml\nstart: { soc: 90 % }\n" + RESTING), "--exact");

    assertThat(run.volts()).containsOnly(3.9);
  }

  @Test
  void aFolderThatIsNotEmptyIsLeftAlone() throws IOException {
    Path out = Files.createDirectory(Path.of(lab.path("out")));
    lab.file("out/result.json", "mine");

    Ran run = lab.command("run", lab.file("test.yaml", RESTING), "--out", out.toString());

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("not empty");
    assertThat(out.toFile().list()).containsExactly("result.json");
    assertThat(run.text("result.json")).isEqualTo("mine");
  }

  @Test
  void anEmptyFolderOrAMissingOneServesButAFileDoesNot() throws IOException {
    String scenario = lab.file("test.yaml", RESTING);
    Files.createDirectory(Path.of(lab.path("out")));

    assertThat(lab.command("run", scenario, "--out", lab.path("out")).exit()).isZero();
    assertThat(lab.command("run", scenario, "--out", lab.path("a/b/c")).exit()).isZero();
    assertThat(lab.command("run", scenario, "--out", scenario).exit()).isEqualTo(2);
    assertThat(Path.of(scenario)).hasContent(RESTING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hpcc                   | did you mean "hppc"
          hppc --device nmc-cel  | did you mean "nmc-cell"
          hppc --actual none.yaml | no such file
          hppc --set puls=1C     | did you mean "pulse"
          hppc --set pulse       | NAME=VALUE
          hppc --soc 120%        | between 0 and 100 %
          hppc --seed many       | --seed
          hppc --exakt           | --exakt
          """)
  void badArgumentsAreExitTwoWithACauseAndNoFolder(String args, String cause) {
    Ran run = lab.record(args.split(" ", -1));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
    assertThat(run.folder()).doesNotExist();
  }
}
