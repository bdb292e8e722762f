package dev.cellrig.api;

import static dev.cellrig.api.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigTest {
  private static final String PULSE =
      """
      params: { level: 1 A }
      steps: [Discharge at $level for 5 s]
      checks:
        - { name: Follows, expect: rms(voltage - model.voltage) <= 25 mV }
        - { name: Gentle, expect: min(current) >= -1.5 A }
      """;

  private final Lab lab;
  private final Rig rig;
  private final Path pulse;

  RigTest(@TempDir Path folder) {
    lab = new Lab(folder);
    rig = new Rig(folder.resolve("runs"));
    pulse = Path.of(lab.file("pulse.yaml", PULSE));
  }

  @Test
  void itRecordsWhatTheCommandDoes() {
    Result result =
        rig.scenario(pulse).device("nmc-cell").actual("lg-hg2").soc("60 %").seed(7).run();
    Ran command =
        lab.record(
            pulse.toString(), "--device=nmc-cell", "--actual=lg-hg2", "--soc=60%", "--seed=7");

    String data = "data/nmc-cell.bdf.csv";
    assertThat(result.folder().resolve(data)).hasContent(command.text(data));
    assertThat(result.exitCode()).isEqualTo(command.exit());
    assertThat(result.mode()).isEqualTo("virtual");
    assertThat(result.check("Gentle").limit()).isEqualTo(-1.5);
    assertThat(result.check("Gentle").unit()).isEqualTo("A");
  }

  @Test
  void aFailedAssertionNamesTheFailedChecksAndTheReport() {
    Setup setup = rig.scenario(pulse).soc("50 %");
    Result gentle = setup.run();
    Result hard = setup.set("level", "2 A").run();

    assertThat(gentle).passed();
    assertThat(hard.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(hard.report()).isRegularFile().isNotEqualTo(gentle.report());
    assertThatThrownBy(() -> assertThat(hard).passed())
        .hasMessageContainingAll("FAIL Gentle", hard.report().toUri().toString())
        .hasMessageNotContaining("Follows");
  }

  @Test
  void badInputIsOneExceptionAndLeavesNothing() {
    assertRefused(setup -> setup.set("levle", "1 A"), "did you mean \"level\"");
    assertRefused(setup -> setup.device("nmc-cell").bench("ea-bench").virtual(), "only one");
    assertRefused(setup -> setup.out(pulse.getParent()), "never overwrites");
    assertThat(Path.of(lab.path("runs"))).doesNotExist();
  }

  @Test
  void aClosedRigStartsNothing() {
    rig.close();

    assertThatThrownBy(rig.scenario(pulse)::run).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void everyVerdictOfTheProgramHasItsTwin() {
    assertThat(Verdict.values())
        .extracting(Verdict::name)
        .isEqualTo(
            Stream.of(dev.cellrig.reports.verdict.Verdict.values()).map(Enum::name).toList());
  }

  private void assertRefused(UnaryOperator<Setup> slip, String words) {
    assertThatThrownBy(slip.apply(rig.scenario(pulse))::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
