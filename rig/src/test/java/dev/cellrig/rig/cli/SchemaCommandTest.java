package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.schema.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaCommandTest {
  private final Path folder;
  private final Lab lab;

  SchemaCommandTest(@TempDir Path folder) {
    this.folder = folder;
    this.lab = new Lab(folder);
  }

  @ParameterizedTest
  @CsvSource({"full-charge, scenario", "ea-psb, instrument"})
  void aNewFileLinksToItsSchemaBesideIt(String entry, String kind) throws IOException {
    lab.command("new", entry, lab.path("a/mine.yaml"));

    String link = ".cellrig/" + kind + ".schema.json";
    assertThat(Files.readAllLines(folder.resolve("a/mine.yaml")).get(0))
        .isEqualTo("# yaml-language-server: $schema=" + link);
    assertThat(folder.resolve("a").resolve(link))
        .content()
        .isEqualTo(lab.command("schema", kind).out());
  }

  @Test
  void aCsvProfileGetsNoLinkAndNoSchema() {
    lab.command("new", "dst-cycle", lab.path("mine.csv"));

    assertThat(folder.resolve("mine.csv")).content().isNotEmpty().doesNotContain("$schema");
    assertThat(folder.resolve(".cellrig")).doesNotExist();
  }

  @Test
  void onlyASchemaThatCellrigWroteIsReplaced() throws IOException {
    assertThat(lab.command("schema", "--out", lab.path(".cellrig")).out())
        .hasLineCount(FileKind.values().length);
    Path stale = folder.resolve(".cellrig/suite.schema.json");
    Files.writeString(stale, Files.readString(stale).replace("tolerances", "older"));
    Path own = Path.of(lab.file(".cellrig/device.schema.json", "mine"));

    lab.command("new", "smoke", lab.path(""));
    Ran copied = lab.command("new", "nmc-cell", lab.path(""));
    Ran refused = lab.command("schema", "device", "--out", lab.path(".cellrig"));

    assertThat(stale).content().contains("tolerances");
    assertThat(own).hasContent("mine");
    assertThat(copied.exit()).isZero();
    assertThat(copied.err()).contains("the schema for editors was not written");
    assertThat(refused.exit()).isEqualTo(2);
  }
}
