package dev.cellrig.scenarios.scenario;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.steps.Step;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludeTest {
  private final Folder folder;

  IncludeTest(@TempDir Path path) {
    folder = new Folder(path);
    folder.write(
        "parts/pause.yaml",
        """
        params: { time: 1 s, floor: 3 V }
        start: { soc: 50 % }
        sample: 2 s
        steps: [Rest for $time]
        checks: [{ name: Floor, expect: min(voltage) > $floor }]
        """);
  }

  @Test
  void withBeatsThePartsDefaultWhichBeatsTheIncludersParameter() {
    assertThat(
            folder.actions(
                "params: {time: 9 s}\nsteps: [{include: parts/pause.yaml}, {include: parts/pause.yaml, with: {time: $time}}]"))
        .extracting(Step.Action::text)
        .containsExactly("Rest for 1 s", "Rest for 9 s");
  }

  @Test
  void aPathIsRelativeToTheFileThatHoldsIt() {
    folder.write("parts/outer.yaml", "steps: [{include: pause.yaml}]");
    assertThat(folder.actions("steps: [{include: parts\\outer.yaml}]"))
        .extracting(action -> action.at().brief())
        .containsExactly("pause.yaml:4:9");
  }

  @Test
  void aLibraryPartFitsItselfToTheDevice() {
    assertThat(folder.actions("steps: [{include: full-charge}]"))
        .extracting(Step.Action::text)
        .containsExactly("Charge at 2 A to 4.2 V until 100 mA", "Rest for 1 h");
  }

  @Test
  void thePartsSamplingHoldsUnlessTheIncludeGivesOne() {
    assertThat(
            folder.actions(
                "sample: 9 s\nsteps: [{include: parts/pause.yaml}, {include: parts/pause.yaml, sample: 3 s}]"))
        .extracting(Step.Action::sampleMicros)
        .containsExactly(2e6, 3e6);
  }

  @Test
  void aPartsChecksAreConfinedToItsSteps() {
    Scenario scenario =
        folder.scenario(
            """
        steps:
          - Rest for 1 s
          - include: parts/pause.yaml
          - include: parts/pause.yaml
          - { include: parts/pause.yaml, with: { floor: 3.5 V } }
        """);
    assertThat(scenario.checks())
        .containsExactly(
            new Check("pause: Floor", "min(voltage) > 3 V", List.of(), "include pause"),
            new Check("pause (2): Floor", "min(voltage) > 3.5 V", List.of(), "include pause (2)"));
    assertThat(
            scenario.steps().actions().map(action -> Tags.names(action.tagBits(), scenario.tags())))
        .containsExactly(
            List.of(),
            List.of("include pause"),
            List.of("include pause"),
            List.of("include pause (2)"));
  }

  @Test
  void aPartsStartIsLeftAsideWithANote() {
    Problems problems = new Problems();
    assertThat(
            Folder.scenario(
                    folder.write("a.yaml", "steps: [{include: parts/pause.yaml}]"), problems)
                .start()
                .soc())
        .isEmpty();
    assertThat(problems.notes())
        .singleElement()
        .asString()
        .contains("pause.yaml:2:8", "has no effect");
  }

  @Test
  void aCycleIsRefusedWithItsPathHoweverTheFilesAreNamed() {
    folder.write("parts/back.yaml", "steps: [{include: ../test.yaml}]");
    refusal(() -> folder.scenario("steps: [{include: parts/back.yaml}]"))
        .containsSubsequence(
            "back.yaml:1:19: this include makes a cycle",
            "test.yaml → ",
            "back.yaml → ",
            "test.yaml");
  }

  @Test
  void anUnknownParameterOrPartIsRefused() {
    refusal(() -> folder.scenario("steps: [{include: parts/pause.yaml, with: {tim: 2 s}}]"))
        .contains("test.yaml:1:44", "did you mean \"time\"?");
    refusal(() -> folder.scenario("steps: [{include: ful-charge}]"))
        .contains("did you mean \"full-charge\"?");
  }
}
