package dev.cellrig.scenarios.input;

import static dev.cellrig.scenarios.Examples.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Folder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String TEXT = "limit: 60 °C\nr: 30 mΩ\n";

  private final Folder folder;
  private final Inputs inputs = new Inputs();
  private final Problems problems = new Problems();

  InputsTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private String read(String name, byte[] bytes) {
    return inputs.text(folder.write(name, bytes), 1 << 20, problems);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void encodingByteOrderMarkAndLineEndsChangeNothing(String encoding) {
    int n = 0;
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
        assertThat(
                read(
                    "f" + n++,
                    (mark + TEXT.replace("\n", end)).getBytes(Charset.forName(encoding))))
            .isEqualTo(TEXT);
      }
    }
    assertThat(problems.notes()).isEmpty();
  }

  @Test
  void aWesternCodePageIsReadWithANote() {
    assertThat(read("f", "a\n60 °C".getBytes(Charset.forName("windows-1252"))))
        .isEqualTo("a\n60 °C");
    assertThat(problems.notes()).singleElement().asString().contains("f:2:4", "Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16})
  void aStrayByteBeforeOrAfterValidUtf8IsRefused(int offset) {
    byte[] bytes = TEXT.getBytes(UTF_8);
    bytes[offset] = (byte) 0xEB;
    refusal(() -> read("f", bytes)).contains("save the file again as UTF-8");
  }

  @Test
  void aFileOverItsLimitIsRefused() {
    refusal(() -> read("f", new byte[(1 << 20) + 1])).contains("larger than the limit of 1 MB");
  }

  @Test
  void allFilesTogetherHaveALimit() {
    byte[] megabyte = " ".repeat(1 << 20).getBytes(UTF_8);
    IntStream.range(0, 64).forEach(i -> read("f" + i, megabyte));
    refusal(() -> read("last", TEXT.getBytes(UTF_8))).contains("limit of 64 MB");
  }

  @Test
  void copiesHoldTheBytesFirstReadInTheirRelativePlaces() {
    read("tests/a.yaml", "first".getBytes(UTF_8));
    read("parts/b.yaml", "other".getBytes(UTF_8));
    assertThat(read("tests/a.yaml", "edited".getBytes(UTF_8))).isEqualTo("first");
    assertThat(inputs.copies()).containsOnlyKeys("tests/a.yaml", "parts/b.yaml");
    assertThat(inputs.copies().get("tests/a.yaml")).asString(UTF_8).isEqualTo("first");
  }
}
