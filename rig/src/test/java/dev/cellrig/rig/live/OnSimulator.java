package dev.cellrig.rig.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a lab of its own, and clears it away. */
abstract class OnSimulator {
  SimulatedLab lab;

  @BeforeEach
  void openLab(@TempDir Path folder) {
    lab = new SimulatedLab(folder);
  }

  @AfterEach
  void closeLab() {
    lab.close();
  }

  static void assertExit(Ran run, int exit, String... said) {
    assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
    Stream.of(said).forEach(words -> assertThat(run.out() + run.err()).contains(words));
  }

  void assertOff(Ran run, String... instruments) {
    assertThat(run.result("/safe_state/confirmed_off")).isEqualTo("true");
    assertThat(instruments).noneMatch(lab.simulator::isOn);
  }

  /**
   * A column's values in the rows of one step, without those from before the run's first step took
   * effect.
   */
  static double[] during(Ran run, int step, String header) {
    double[] steps = run.column("Step Count / 1");
    double[] values = run.column(header);
    // A first step that had to wait for its settings has a second row at rest.
    boolean waited = steps.length > 2 && steps[2] == 1 && Math.abs(run.amps()[1]) < 0.001;
    double[] found =
        IntStream.range(waited ? 2 : 1, steps.length)
            .filter(i -> steps[i] == step)
            .mapToDouble(i -> values[i])
            .toArray();
    assertThat(found).as("the rows of step %s", step).isNotEmpty();
    return found;
  }

  static void assertAll(double[] values, double expected, double tolerance) {
    for (double value : values) {
      assertThat(value).isCloseTo(expected, within(tolerance));
    }
  }
}
