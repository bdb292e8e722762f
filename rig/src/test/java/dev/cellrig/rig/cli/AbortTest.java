package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class AbortTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void anAbortBeforeTheFirstReadingStillLeavesAReport() throws IOException {
    Plan plan = lab.plan(Lab.scenario("1 Hz", "- Discharge at 1 A for 1 s"));
    VirtualRun early = new VirtualRun(plan, 1, true, Operator.ABSENT);
    early.abort("too soon");

    Ran run = lab.record(early);

    assertAborted(run);
    assertThat(run.events("command", "command")).containsExactly("off");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermSwitchesOffAndLeavesAnAbortedReport() throws Exception {
    // It would take billions of readings, so only the signal ends it.
    String endless =
        Lab.scenario(
            "1 h",
            "- repeat: 1000000\n  steps: [Charge at 1 mA for 1 h, Discharge at 1 mA for 1 h]");
    Path out = Path.of(lab.path("out"));
    Path log = Path.of(lab.path("log"));
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                lab.file("endless.yaml", endless),
                "--device=" + lab.path("cell.yaml"),
                "--soc=50%",
                "--out=" + out)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      while (child.isAlive() && out.resolve("events.jsonl").toFile().length() == 0) {
        Thread.sleep(20);
      }
      child.destroy();
      Ran run = new Ran(child.waitFor(), Files.readString(log), "", out);

      assertAborted(run);
      assertThat(run.out()).contains("ABORTED", "signal");
      assertThat(run.events("command", "command")).startsWith("1 mA").endsWith("off");
      assertThat(run.reasons()).endsWith("aborted");
    } finally {
      child.destroyForcibly();
    }
  }

  private void assertAborted(Ran run) {
    assertThat(run.exit()).as(run.out()).isEqualTo(3);
    assertThat(run.result("/verdict")).isEqualTo("ABORTED");
    assertThat(run.result("/stop/reason")).isEqualTo("aborted");
    assertThat(run.result("/safe_state/confirmed_off")).isEqualTo("true");
    assertThat(run.text("report.html")).contains("ABORTED");
    assertThat(run.text("junit.xml")).contains("<error type=\"ABORTED\"");
    String result = run.text("result.json");
    assertThat(lab.report(run).text("result.json")).isEqualTo(result);
  }
}
