package dev.cellrig.scenarios.scenario;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Folder;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioLimitsTest {
  private static final String REST = "steps: [Rest for 1 s]\n";

  private final Folder folder;

  ScenarioLimitsTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  /** So many items with commas between, each with its number in place of "#". */
  private static String numbered(int count, String item) {
    return IntStream.range(0, count)
        .mapToObj(i -> item.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      params: {…} | p#: 1 | 200 | limit of 200 parameters
      checks: […] | max(cycle) > # | 200 | limit of 200 checks
      checks: […] | p95(cycle) > # | 50 | 50 percentiles
      """)
  void aCountIsAcceptedUpToItsLimit(String section, String item, int most, String message) {
    Scenario scenario = folder.scenario(REST + section.replace("…", numbered(most, item)));
    assertThat(scenario.params().size() + scenario.checks().size()).isEqualTo(most);
    refusal(() -> folder.scenario(REST + section.replace("…", numbered(most + 1, item))))
        .contains(message);
  }

  @Test
  void fiftyTagsAreTheMost() {
    assertThat(
            folder
                .actions("steps: [{do: Rest for 1 s, tag: [" + numbered(50, "t#") + "]}]")
                .get(0)
                .tagBits())
        .isEqualTo((1L << 50) - 1);
    refusal(() -> folder.scenario("steps: [{do: Rest for 1 s, tag: [" + numbered(51, "t#") + "]}]"))
        .contains("limit of 50 tags");
  }

  @Test
  void forEachCannotMultiplyWithoutEnd() {
    String loop = "[{for_each: {x: $all}, steps: ";
    refusal(
            () ->
                folder.scenario(
                    "params: {all: ["
                        + numbered(100, "#")
                        + "]}\nsteps: "
                        + loop.repeat(6)
                        + "[Rest for 1 s]"
                        + "}]".repeat(6)))
        .contains("limit of 100000 different steps")
        .hasLineCount(1);
  }

  @Test
  void includesCannotMultiplyWithoutEnd() {
    folder.write("0.yaml", REST);
    for (int i = 1; i <= 30; i++) {
      folder.write(i + ".yaml", "steps: [" + numbered(2, "{include: " + (i - 1) + ".yaml}") + "]");
    }
    refusal(() -> folder.scenario("steps: [{include: 30.yaml}]"))
        .contains("limit of 100000 different steps");
  }

  @Test
  void includesCannotNestWithoutEnd() {
    for (int i = 0; i < 40; i++) {
      folder.write(i + ".yaml", "steps: [{include: " + (i + 1) + ".yaml}]");
    }
    refusal(() -> folder.scenario("steps: [{include: 0.yaml}]")).contains("limit of 32 levels");
  }

  @Test
  void parametersCannotDoubleWithoutEnd() {
    StringBuilder yaml = new StringBuilder(REST + "params:\n  p0: xx\n");
    for (int i = 1; i < 60; i++) {
      yaml.append("  p%s: $p%s$p%s\n".formatted(i, i - 1, i - 1));
    }
    refusal(() -> folder.scenario(yaml.toString()))
        .contains("limit of 1000 characters")
        .hasLineCount(1);
  }

  @Test
  void aNameAndTheFileHaveALargestSize() {
    refusal(() -> folder.scenario(REST + "scenario: " + "x".repeat(1001)))
        .contains("limit of 1000 characters");
    refusal(() -> folder.scenario(REST + "#".repeat(1 << 20))).contains("limit of 1 MB");
  }
}
