package dev.cellrig.scenarios.scenario;

import static dev.cellrig.scenarios.Examples.refusal;
import static dev.cellrig.scenarios.Examples.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.End;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Step;
import dev.cellrig.scenarios.steps.Stop;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepsSectionTest {
  private static final long DAY_MICROS = 86_400_000_000L;

  private final Folder folder;

  StepsSectionTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Step only(String step) {
    return folder.scenario("steps: [" + step + "]").steps().children().get(0);
  }

  @Test
  void millionsOfPassesAreNotUnrolled() {
    Step.Block outer =
        (Step.Block) only("{repeat: 1000000, steps: [{repeat: 1000000, steps: [Rest for 1 s]}]}");
    Step.Block inner = (Step.Block) outer.children().get(0);
    assertThat(outer.actions()).hasSize(1);
    assertThat(List.of(outer.passes(), inner.passes())).containsOnly(1_000_000L);
    assertThat(List.of(outer.countsCycles(), inner.countsCycles())).containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repeat: until < 3 V",
        "repeat: {until: voltage < 3 V}",
        "repeat: forever, until: < 3 V"
      })
  void aLoopWithAStopIsEndlessButHasATimeLimit(String keys) {
    Step.Block loop = (Step.Block) only("{" + keys + ", steps: [Rest for 1 s]}");
    assertThat(loop.passes()).isEqualTo(Step.Block.ENDLESS);
    assertThat(loop.end().stops().get(0).claim().holds(sample(Signal.VOLTAGE, 2.9))).isTrue();
    assertThat(loop.end().limitMicros()).isEqualTo(7 * DAY_MICROS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repeat: while soc > 20 %",
        "repeat: {while: soc > 20 %}",
        "repeat: 5, while: soc > 20 %"
      })
  void whileIsAConditionOnEachPassAndNoStop(String keys) {
    Step.Block loop = (Step.Block) only("{" + keys + ", steps: [Rest for 1 s]}");
    assertThat(loop.onlyWhile().holds(sample(Signal.SOC, 0.3))).isTrue();
    assertThat(loop.onlyWhile().holds(sample(Signal.SOC, 0.1))).isFalse();
    assertThat(loop.end().stops()).isEmpty();
  }

  @Test
  void nestedForEachGoesThroughEveryPairInOrder() {
    assertThat(
            only("{for_each: {i: [1 A, 2 A]}, steps: [{for_each: {t: [1 s, 2 s]}, steps: [Charge at $i for $t]}]}")
                .actions())
        .extracting(Step.Action::text)
        .containsExactly(
            "Charge at 1 A for 1 s",
            "Charge at 1 A for 2 s",
            "Charge at 2 A for 1 s",
            "Charge at 2 A for 2 s");
  }

  @Test
  void keysAddToTheSentence() {
    End end = only("{do: Discharge at 1 A until 3 V, for: 1 min 30 s, until: [45 °C, 1 Ah]}").end();
    assertThat(end.durationMicros()).isEqualTo(90_000_000);
    assertThat(end.stops())
        .extracting(Stop::reason)
        .containsExactly("voltage", "temperature", "charge");
  }

  @Test
  void aStepWithNoDurationHasATimeLimitThatSuitsItsRate() {
    assertThat(only("Discharge at 1C until 3 V").end().limitMicros()).isEqualTo(DAY_MICROS);
    assertThat(only("Discharge at C/48 until 3 V").end().limitMicros()).isEqualTo(4 * DAY_MICROS);
    assertThat(only("{do: Hold at 4 V until 1 mA, time_limit: 2 d}").end().limitMicros())
        .isEqualTo(2 * DAY_MICROS);
    assertThat(only("Rest for 3 days").end().limitMicros()).isEqualTo(Micros.NEVER);
  }

  @Test
  void aSoakWithNoEndWaitsUntilTheDeviceIsWithinAKelvin() {
    Claim settled = only("Soak at -10 °C").end().stops().get(0).claim();
    assertThat(settled.holds(sample(Signal.TEMPERATURE, -8.9))).isFalse();
    assertThat(settled.holds(sample(Signal.TEMPERATURE, -9.1))).isTrue();
  }

  @Test
  void tagsAddUpAndTheInnermostSamplingWins() {
    Scenario scenario =
        folder.scenario(
            """
        sample: 10 s
        steps:
          - Rest for 1 s
          - tag: outer
            sample: 4 Hz
            steps:
              - Rest for 1 s
              - { do: Rest for 1 s (2 ms period), tag: [a, b] }
        """);
    assertThat(scenario.steps().actions())
        .extracting(Step.Action::sampleMicros)
        .containsExactly(1e7, 250_000.0, 2000.0);
    assertThat(
            scenario.steps().actions().map(action -> Tags.names(action.tagBits(), scenario.tags())))
        .containsExactly(List.of(), List.of("outer"), List.of("outer", "a", "b"));
  }

  @Test
  void loadsAndTheChamberRunSideBySide() {
    Step step =
        only("{parallel: [Discharge at 1 A, Discharge at 2 W for 5 s, Soak at 0 °C], for: 1 min}");
    assertThat(step).isInstanceOf(Step.Parallel.class);
    assertThat(step.children()).hasSize(3);
    assertThat(step.end().durationMicros()).isEqualTo(60_000_000);
  }

  @Test
  void aPromptMayHaveAScriptedAnswer() {
    assertThat(only("{ask: 'Door shut?'}").actions())
        .extracting(Step.Action::drive)
        .containsExactly(new Drive.Ask("Door shut?", Optional.empty()));
    assertThat(only("{ask: 'Any smoke?', scripted_answer: False}").actions())
        .extracting(Step.Action::drive)
        .containsExactly(new Drive.Ask("Any smoke?", Optional.of(false)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Discharge at 1 A | nothing ends this step
      {repeat: forever, steps: [Rest for 1 s]} | nothing ends this loop
      {repeat: 0, steps: [Rest for 1 s]} | from 1 to 1000000000
      {repeat: 2.5, steps: [Rest for 1 s]} | expected a whole number
      {repeat: until 3 V, steps: [Rest for 1 s]} | the direction is unclear
      {repeat: while soc > 0, while: soc < 1, steps: [Rest for 1 s]} | two "while" conditions
      {repeat: 2} | the key "steps" is missing
      {repaet: 2, steps: [Rest for 1 s]} | did you mean "repeat"?
      {repeat: 2, steps: []} | this list is empty
      {for_each: [1, 2], steps: [Rest for 1 s]} | give one name and its values
      {for_each: {x: []}, steps: [Rest for 1 s]} | this list is empty
      {for_each: {x: [1, 2, 3]}, steps: [Rest for $x]} | add the unit
      {wait: 1 s} | a step is a sentence, or a map with one of these keys
      {do: Rest for 1 s, for: 2 s} | already has a duration
      {do: Rest for 1 s, until: []} | this list is empty
      {do: Rest for 1 s (1 s period), sample: 1 Hz} | gives its sampling twice
      {do: Rest for 1 s, sample: 0 Hz} | between 100 kHz and once a year
      {do: Rest for 1 s, sample: 1 MHz} | between 100 kHz and once a year
      {do: Rest for 1 s, sample: 10} | expected a rate such as 10 Hz
      {do: Set chamber to 0 °C, for: 1 h} | to wait there, write "Soak at
      {ask: Ready, scripted_answer: maybe} | use one of: true, false
      {parallel: [Hold at 4 V for 1 s, Discharge at 1 A for 1 s]} | cannot run beside another load
      {parallel: [Soak at 0 °C, Soak at 9 °C]} | sets the chamber; keep it in one
      {parallel: [Rest for 1 s, {ask: Ready}]} | cannot be in a parallel block
      """)
  void oneFaultGivesOneError(String step, String message) {
    refusal(() -> only(step)).contains(message).hasLineCount(1);
  }
}
