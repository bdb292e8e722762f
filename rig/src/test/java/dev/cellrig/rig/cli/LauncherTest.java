package dev.cellrig.rig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @Test
  void anOptionThatJavaRefusesIsNoFailedDevice() throws Exception {
    ProcessBuilder launcher =
        new ProcessBuilder("sh", System.getProperty("cellrig.root") + "/cellrig", "list");
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().put("JAVA_OPTS", "-Xmx128");
    Process child = launcher.redirectErrorStream(true).start();

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).contains("JAVA_OPTS");
    assertThat(child.waitFor()).isEqualTo(3);
  }
}
