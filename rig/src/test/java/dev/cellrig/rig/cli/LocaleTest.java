package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LocaleTest {
  @Test
  void aTurkishLocaleChangesNoWordOfTheResult(@TempDir Path folder) throws Exception {
    Lab lab = new Lab(folder);
    Path out = folder.resolve("out");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=tr",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                lab.file("rest.yaml", Lab.scenario("1 Hz", "- Rest for 1 s")),
                "--out=" + out)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();

    assertThat(new Ran(child.waitFor(), "", "", out).result("/mode")).isEqualTo("virtual");
  }
}
