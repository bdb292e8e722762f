package dev.cellrig.scenarios.scenario;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.Slips;
import dev.cellrig.scenarios.input.Problems;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
  private static final String FULL =
      """
      format: 1
      scenario: Warm pulses
      description: Two pulses at 30 °C.
      params: { pulse: 1C, rests: [1 s, 2 s] }
      start: { soc: 70 %, temperature: 30 °C }
      sample: 5 Hz
      steps:
        - Rest for 2 s
        - repeat: 2
          steps:
            - do: Discharge at ${2 * pulse} for 5 s or until 3.1 V
              tag: pulse
            - Charge at $pulse to 4.2 V until C/20
        - parallel:
            - Soak at 20 °C
            - do: Rest
              for: 1 h
      checks:
        - name: Stays up
          during: pulse
          expect: min(voltage) >= 3.2 V
        - expect: max(hppc.r10) < 50 mΩ
      """;

  private final Folder folder;

  ScenarioFileTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  @Test
  void readsEverySection() {
    Scenario scenario = folder.scenario(FULL);
    assertThat(scenario.name()).isEqualTo("Warm pulses");
    assertThat(scenario.description()).isEqualTo("Two pulses at 30 °C.");
    assertThat(scenario.params()).containsExactly(entry("pulse", "1C"), entry("rests", "1 s, 2 s"));
    assertThat(scenario.start().soc()).contains(0.7);
    assertThat(scenario.start().celsius()).contains(30.0);
    assertThat(scenario.steps().actions()).hasSize(5);
    assertThat(scenario.checks())
        .containsExactly(
            new Check("Stays up", "min(voltage) >= 3.2 V", List.of("pulse"), null),
            new Check("max(hppc.r10) < 50 mΩ", "max(hppc.r10) < 50 mΩ", List.of(), null));
    assertThat(scenario.analyses()).containsExactly("hppc");
  }

  @Test
  void unnamedChecksAreToldApartByTheirWindows() {
    Scenario scenario =
        folder.scenario(
            """
            steps: [{do: Rest for 1 s, tag: a}]
            checks: [min(soc) > 0, {during: a, expect: min(soc) > 0}]
            """);
    assertThat(scenario.checks())
        .extracting(Check::name)
        .containsExactly("min(soc) > 0", "min(soc) > 0 during a");
  }

  @Test
  void aFileFromWindowsHasItsErrorsInTheSamePlaces() {
    byte[] bytes =
        ("\uFEFF" + FULL.replace("3.1 V", "3.1 Q").replace("\n", "\r\n"))
            .getBytes(Charset.forName("UTF-16LE"));
    refusal(() -> Folder.scenario(folder.write("w.yaml", bytes), new Problems()))
        .hasLineCount(1)
        .contains("w.yaml:11:60: unknown unit \"Q\"");
  }

  @Test
  void allErrorsComeAtOnceInTheOrderOfTheFile() {
    refusal(
            () ->
                folder.scenario(
                    """
        smaple: 1 Hz
        start: { soc: 120 % }
        steps:
          - Charge at 4.2 V
          - repeat: 010
            steps:
              - Rest for -5 s
        checks:
          - min(voltage) > 3 A
        start: {}
        """))
        .hasLineCount(7)
        .containsSubsequence(
            "test.yaml:1:1: unknown key \"smaple\"; did you mean \"sample\"?",
            ":2:15: a state of charge",
            ":4:15: a voltage alone",
            ":5:13: YAML may read",
            ":7:18: a duration",
            ":9:5: the units",
            ":10:1: the key \"start\" is repeated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      format: 2⏎future: 1 | 1:9: this file has format 2, but this cellrig reads only format 1
      format: one | expected a whole number
      scenario: x | the key "steps" is missing here
      step: [Rest for 1 s] | did you mean "steps"?
      steps: Rest for 1 s | expected a list
      - Rest for 1 s | expected keys with values
      capacity: 2 Ah | give it with --device
      steps: [Rest for 1 s]⏎analyses: hpcc | did you mean "hppc"?
      steps: [Rest for 1 s]⏎checks: [{name: a}] | the key "expect" is missing
      steps: [Rest for 1 s]⏎checks: [min(soc) > 0, min(soc) > 0] | give each its own name
      steps: [Rest for 1 s]⏎checks: [{during: a, expect: min(soc) > 0}] | no step has the tag "a"; add it under "tag"
      steps: [Rest for 1 s]⏎checks: [{during: [], expect: min(soc) > 0}] | this list is empty
      steps: [{do: Rest for 1 s, tag: a}]⏎checks: [{during: a, expect: min(hppc.r10) > 0}] | "during" cannot narrow it
      """)
  void oneFaultGivesOneError(String yaml, String message) {
    refusal(() -> folder.scenario(yaml.replace('⏎', '\n'))).contains(message).hasLineCount(1);
  }

  @Test
  void aSlipNeverLosesAStepOrACheckUnnoticed() {
    SplittableRandom random = new SplittableRandom(7);
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      String yaml = Slips.in(FULL, random);
      Optional<Scenario> scenario = Slips.readOrRefused(yaml, () -> folder.scenario(yaml));
      if (scenario.isPresent()) {
        read++;
        assertThat(scenario.get().steps().actions().count())
            .as(yaml)
            .isEqualTo(
                lines(
                    yaml,
                    "(?i)(?:- |do\\s*: )[\\s\"']*(?:&\\S+ +)?(?:rest|discharge|charge|soak)\\b"));
        assertThat(scenario.get().checks().size()).as(yaml).isEqualTo(lines(yaml, "expect\\s*: "));
      }
    }
    assertThat(read).isGreaterThan(100);
  }

  /** How many lines have these words outside a comment. */
  private static long lines(String yaml, String words) {
    return yaml.lines()
        .map(line -> line.replaceFirst("(^|\\s)#.*", ""))
        .filter(line -> line.matches(".*" + words + ".*"))
        .count();
  }
}
