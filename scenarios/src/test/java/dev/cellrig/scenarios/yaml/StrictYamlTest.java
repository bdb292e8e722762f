package dev.cellrig.scenarios.yaml;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.input.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictYamlTest {
  private static Node parse(String yaml) {
    Problems problems = new Problems();
    return Folder.whole(problems, () -> StrictYaml.parse("f.yaml", yaml, problems));
  }

  private static Node value(String yaml, String key) {
    return parse(yaml).mapping().entries().get(key).value();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.10", "1e3", "null", "true", "12:30", "0x10", "2024-01-02", "0"})
  void aValueStaysTheTextThatWasWritten(String written) {
    assertThat(value("a: " + written, "a").text().value()).isEqualTo(written);
  }

  @Test
  void quotesMakeOffAndOctalPlainText() {
    assertThat(value("a: ['off', \"010\"]", "a").list())
        .extracting(item -> item.text().value())
        .containsExactly("off", "010");
  }

  @Test
  void aValueKnowsItsLineAndColumn() {
    assertThat(value("# title\na:\n  - one\n  - 'two'", "a").list())
        .extracting(item -> item.at().toString())
        .containsExactly("f.yaml:3:5", "f.yaml:4:6");
  }

  @Test
  void anAliasGivesItsAnchorsValue() {
    assertThat(value("a: &x [1, 2]\nb: *x", "b").list()).hasSize(2);
  }

  @Test
  void noBreakSpacesServeAsSpacesInTheLayout() {
    Node item = value("a:\n\u00A0\u00A0-\u00A0b:\u00A0one", "a").list().get(0);
    assertThat(item.mapping().entries().get("b").value().text().value()).isEqualTo("one");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a: off | f.yaml:1:4: YAML may read off as true or false; write "off" in quotes
      a: No | YAML may read No as true or false
      a: 010 | f.yaml:1:4: YAML may read "010" as an octal number; drop the leading zero
      a: 1⏎b: 2⏎a: 3 | f.yaml:3:1: the key "a" is repeated from line 1; keep one
      a: !!str 1 | YAML tags have no meaning here
      a: *x | no complete value before this has the anchor "x"
      a: &x [*x] | no complete value before this has the anchor "x"
      a: 1⏎---⏎b: 2 | f.yaml:2:1: a second document starts here
      [a]: 1 | expected a single value, but found a list
      a:⏎\tb: 1 | that cannot start any token; indent with spaces, not tabs
      a: [1, 2⏎b: 3 | close the bracket or quote that opens on line 1
      a: [${x}] | write $name, or put the value in quotes
      a: b: c | quote text that holds ": "
      a: "C:\\data" | use 'single quotes'
      a: "C:\\Users\\me" | use 'single quotes'
      a: "\\UFFFFFFFF" | f.yaml:1:
      a: b\u0007c | f.yaml:1:5: the character U+0007
      ⏎# nothing | the file is empty
      """)
  void refusesWhatYamlWouldGuessAtOrCannotRead(String yaml, String message) {
    refusal(() -> parse(yaml.replace('⏎', '\n'))).contains(message);
  }

  @Test
  void aMarkdownFenceIsNamed() {
    refusal(() -> parse("```yaml\na: 1\n```")).contains("Markdown");
  }

  @Test
  void anAliasBombIsRefused() {
    StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      yaml.append("a%s: &a%s [*a%s, *a%s]\n".formatted(i, i, i - 1, i - 1));
    }
    refusal(() -> parse(yaml.toString())).contains("limit of 100000 values");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{a: ", "- "})
  void deepNestingIsRefused(String opening) {
    refusal(() -> parse(opening.repeat(100_000))).contains("limit of 40 levels");
  }

  @Test
  void aliasesCannotNestPastTheLimit() {
    String deep = "[".repeat(25) + "%s" + "]".repeat(25);
    refusal(() -> parse("a: &a " + deep.replace("%s", "x") + "\nb: " + deep.replace("%s", "*a")))
        .contains("limit of 40 levels");
  }

  @Test
  void afterAHundredErrorsTheRestAreCounted() {
    refusal(() -> parse("- off\n".repeat(130)))
        .hasLineCount(101)
        .endsWith("f.yaml:101:3: 30 more errors");
  }
}
