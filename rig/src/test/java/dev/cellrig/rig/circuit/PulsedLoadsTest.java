package dev.cellrig.rig.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.scenarios.steps.Micros;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PulsedLoadsTest {
  private final Lab lab;

  PulsedLoadsTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void edgesFallOnTheirInstantsHoweverSlowTheSampling() {
    Ran run =
        lab.run(
            Lab.scenario(
                "1 min", "- {load: 3 A, frequency: 3 Hz, duty: 25 %, phase: 90°, for: 100 s}"));
    long[] micros = Arrays.stream(run.seconds()).mapToLong(Micros::of).toArray();
    assertThat(micros)
        .contains(
            LongStream.range(0, 300)
                .flatMap(
                    n ->
                        LongStream.of(
                            Math.round((n + 0.25) * 1e6 / 3), Math.round((n + 0.5) * 1e6 / 3)))
                .toArray());
    assertThat(3600 * run.last("Net Capacity / Ah")).isCloseTo(-75, within(1e-3));
  }

  @Test
  void loadsAddUpAndThoseBesideAStepEndWithIt() {
    Ran run =
        lab.steps(
            """
        - do: Discharge at 1 A for 4 s
          beside:
            - {load: 2 pu, base: 1 A, scale: 25 %}
            - {load: 2 A, period: 2 s, duty: 50 %, phase: 0.5 s}
            - {load: 0.25 A, direction: charge, for: 1 s}
        - Rest for 1 s
        """);
    assertThat(
            DoubleStream.of(0.5, 1, 1.5, 2.5, 3.5, 4, 4.1)
                .map(t -> run.at(t, "Current / A"))
                .toArray())
        .containsExactly(-1.25, -3.25, -3.5, -1.5, -3.5, -1.5, 0);
  }

  @Test
  void aResistorPerUnitScalesItsConductance() {
    Ran run = lab.steps("- {load: 4 pu, base: 13.8 Ω, for: 0.1 s}");
    assertThat(run.last("Current / A")).isCloseTo(-1, within(1e-4));
  }

  @Test
  void ifAndUnlessLeaveStepsOut() {
    String scenario =
        "params: {heavy: false}\n"
            + Lab.scenario(
                "1 Hz",
                "- {load: 2 A, for: 1 s, if: $heavy}\n- {load: 1 A, for: 1 s, unless: $heavy}");
    assertThat(lab.run(scenario).amps()).containsOnly(0, -1);
    assertThat(lab.run(scenario, "--set", "heavy=true").amps()).containsOnly(0, -2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {load: 1 A}                                             | nothing ends this step
      {load: 3 V, for: 1 s}                                   | a current, a power or a resistance
      {load: 0.5 pu, for: 1 s}                                | add "base"
      {load: 1 A, duty: 50 %, for: 1 s}                       | need a "frequency"
      {load: 1 A, frequency: 1 Hz, for: 1 s}                  | need a "duty"
      {load: 1 A, frequency: 1 Hz, duty: 100 %, for: 1 s}     | between 0 and 100 %
      {load: 1 A, frequency: 1 Hz, duty: 5 %, phase: 2 s, for: 1 s} | less than one period
      {load: 7 A, frequency: 1 Hz, duty: 5 %, for: 1 s}       | beyond the device's discharge current limit
      {load: 4 A, for: 1 s, beside: [{load: 4 A, period: 1 s, duty: 5 %}]} | all its branches at their peaks
      {load: 1 A, for: 1 s, if: maybe}                        | unknown value "maybe"
      """)
  void aLoadThatIsUnclearOrTooMuchIsRefused(String step, String cause) {
    Ran run = lab.steps("- " + step);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
