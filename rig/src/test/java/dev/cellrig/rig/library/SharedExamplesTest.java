package dev.cellrig.rig.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The design's examples, read where they lie beside the project. */
class SharedExamplesTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("cellrig.root") + "/../shared/examples");

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3"})
  void thePulsesPassOnTheLinearCell(String seed) {
    assertThat(pulses("--seed=" + seed).exit()).isZero();
  }

  @Test
  void theFirstPulseEndsAtItsClosedForm() {
    Ran run = pulses("--exact");

    assertThat(run.text("data/linear-cell.bdf.csv")).contains("\n11,3.782764,-4,");
  }

  @Test
  void theWornCellFailsToFollowTheModel() {
    Ran run = pulses("--actual=" + example("worn-cell.yaml"));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.result("/checks/0/name")).isEqualTo("Follows the model");
    assertThat(run.result("/checks/0/verdict")).isEqualTo("FAIL");
  }

  private Ran pulses(String option) {
    return lab.record(example("pulses.yaml"), "--device", example("linear-cell.yaml"), option);
  }

  private static String example(String name) {
    assumeTrue(Files.isDirectory(EXAMPLES), "there are no examples in " + EXAMPLES);
    return EXAMPLES.resolve(name).toString();
  }
}
