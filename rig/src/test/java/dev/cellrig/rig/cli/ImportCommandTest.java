package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String LOG = "t/s,U/V,I/uA,T/°C\n0,4,0,\n1.5,3.9,-0.0123456,25\n2,,-1,25\n";

  private final Lab lab;

  ImportCommandTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private Ran convert(String log, String... more) {
    return lab.command(
        Stream.concat(Stream.of("import", log, "--out", lab.path("out/a.bdf.csv")), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void itWritesTheKnownColumnsWithAllTheirDigitsAndSaysWhatItAssumed() {
    Ran ran = convert(lab.file("log.txt", LOG));
    assertThat(ran.exit()).isZero();
    assertThat(ran.text("a.bdf.csv"))
        .isEqualTo(
            """
        Test Time / s,Voltage / V,Current / A,Surface Temperature / degC
        0,4,0,
        1.5,3.9,-0.0000000123456,25
        2,,-0.000001,25
        """);
    assertThat(ran.out()).contains("3 rows");
    assertThat(ran.err()).contains("\"I/uA\" (uA)", "--positive discharge", "(line 4): kept");
  }

  @Test
  void noFileIsLostToIt() throws IOException {
    String log = lab.file("log.txt", LOG);
    Ran first = convert(log);
    String written = first.text("a.bdf.csv");
    assertThat(convert(log).err()).contains("--force");
    Ran bad = convert(lab.file("bad.txt", LOG + "3,x,0,0\n"), "--force");
    assertThat(bad.exit()).isEqualTo(2);
    assertThat(bad.err()).contains("bad.txt:5:3: expected the voltage");
    assertThat(convert(lab.path("out/../out/a.bdf.csv"), "--force").err())
        .contains("the log itself");
    assertThat(first.text("a.bdf.csv")).isEqualTo(written);
    try (Stream<Path> files = Files.list(first.folder())) {
      assertThat(files).hasSize(1);
    }
    assertThat(convert(log, "--force", "--positive", "discharge").text("a.bdf.csv"))
        .contains(",0.000001,");
  }

  @Test
  void whatIsNoFileIsRefusedAsBadInput() {
    assertThat(convert(lab.path("")).err()).contains("a folder, but not a run's");
    assertThat(convert(lab.path("absent")).err()).contains("no such file");
    assumeTrue(Files.exists(Path.of("/dev/null")), "this system has no /dev/null");
    assertThat(convert("/dev/null").err()).contains("a pipe or a device");
  }

  @Test
  void aRunsFolderConvertsToItsOwnData() {
    Ran run = lab.steps("- Discharge at 1 A for 2 s\n- Rest for 1 s");
    assertThat(convert(run.folder().toString()).text("a.bdf.csv")).isEqualTo(run.text(Ran.DATA));
  }
}
