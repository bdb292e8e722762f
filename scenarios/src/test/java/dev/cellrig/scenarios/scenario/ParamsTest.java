package dev.cellrig.scenarios.scenario;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.steps.Step;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParamsTest {
  private static final String PULSE =
      """
      params:
        pulse: 1C
        regen: ${0.75 * pulse}
        time: 10 s
      variants:
        short: {}
        long: { time: 30 s }
      steps:
        - Charge at $regen for ${time}
      """;

  private final Folder folder;

  ParamsTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private List<String> steps(String yaml, String... settings) {
    return folder.actions(yaml, settings).stream().map(Step.Action::text).toList();
  }

  @Test
  void aParameterFollowsThoseThatItIsWorkedOutFrom() {
    assertThat(steps(PULSE)).containsExactly("Charge at 1.5 A for 10 s");
    assertThat(steps(PULSE, "pulse = 400 mA")).containsExactly("Charge at 300 mA for 10 s");
  }

  @Test
  void aSettingBeatsTheVariantWhichBeatsTheDefault() {
    assertThat(steps(PULSE, "variant=long")).containsExactly("Charge at 1.5 A for 30 s");
    assertThat(steps(PULSE, "time=5 s", "variant=LONG")).containsExactly("Charge at 1.5 A for 5 s");
  }

  @Test
  void aListCanBeSet() {
    assertThat(
            steps(
                "params: {all: [1 s]}\nsteps: [{for_each: {t: $all}, steps: [Rest for $t]}]",
                "all=[2 s, 3 s]"))
        .containsExactly("Rest for 2 s", "Rest for 3 s");
  }

  @Test
  void aTemperaturePlusADifferenceIsATemperature() {
    assertThat(steps("params: {base: 25 °C}\nsteps:\n- Soak at ${base + 10 K}"))
        .containsExactly("Soak at 35 °C");
  }

  @Test
  void aParameterNamedLikeAUnitDoesNotHideIt() {
    assertThat(steps("params: {s: some text}\nsteps:\n- Rest for ${2 * 3 s}"))
        .containsExactly("Rest for 6 s");
  }

  @Test
  void twoDollarsAreOneEvenThroughAnInclude() {
    folder.write("ask.yaml", "params: {what: x}\nsteps: [{ask: $what}]");
    assertThat(steps("steps: [{include: ask.yaml, with: {what: Paid in $$US}}]"))
        .containsExactly("Ask: Paid in $US");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      puls=1C | --set puls: the scenario has no parameter "puls"; did you mean "pulse"?
      pulse | --set: expected NAME=VALUE
      pulse= | --set pulse: expected a single value, but found nothing
      variant=lnog | did you mean "long"?
      time=3 V | $time is "3 V", from --set time)
      """)
  void aBadSettingIsNamedOnce(String setting, String message) {
    refusal(() -> folder.scenario(PULSE, setting)).contains(message).hasLineCount(1);
  }

  @Test
  void settingAParameterTwiceIsRefused() {
    refusal(() -> folder.scenario(PULSE, "time=1 s", "time=2 s")).contains("is set twice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Rest for $tiem | 3:12: unknown parameter "tiem"; did you mean "time"?
      Rest for ${time | is never closed
      Rest for $all | go through it with for_each
      Rest for ${2 * all} | 3:18: all is a list; go through it with for_each
      Rest for $time or until 3 Q | 3:29: unknown unit "Q"
      Hold at $device.max_voltage for 1 s | as in ${device.max_voltage}
      """)
  void anErrorPointsAtWhatWasWritten(String step, String message) {
    refusal(() -> folder.scenario("params: {time: 1000000 ms, all: [1 s]}\nsteps:\n- " + step))
        .contains(message);
  }
}
