package dev.cellrig.rig.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.rig.plan.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A live run in a process of its own, with its own guardian. So no virtual run beside it can make
 * its ticks late, and one bench's crash is not another's.
 */
final class LiveChild {
  private final Process process;
  private final Path log;

  /** Starts it. What it prints goes to a file beside its folder. */
  LiveChild(Request request, Path folder) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-D" + Parent.PROPERTY + "=" + ProcessHandle.current().pid(),
                "-cp",
                System.getProperty("java.class.path"),
                "dev.cellrig.rig.cli.Main",
                "run",
                "--out=" + folder.toAbsolutePath(),
                "--bench=" + request.bench().orElseThrow()));
    request.settings().forEach(setting -> command.add("--set=" + setting));
    request.soc().ifPresent(soc -> command.add("--soc=" + soc));
    // The child may have an ASCII locale.
    request
        .temperature()
        .ifPresent(celsius -> command.add("--temperature=" + celsius.replace("°C", "degC")));
    if (request.allowsAbuse()) {
      command.add("--allow-abuse");
    }
    command.addAll(List.of("--", request.scenario()));
    this.log = logOf(folder);
    this.process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
  }

  static Path logOf(Path folder) {
    return folder.resolveSibling(folder.getFileName() + "+log.txt");
  }

  /** Asks it to stop in order. Where that can only kill it, its guardian switches off. */
  void stop() {
    process.destroy();
  }

  /** Waits for its end, and gives its exit code. */
  int await() {
    return process.onExit().join().exitValue();
  }

  /** The last thing that it said. */
  String lastWords() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8)
        .lines()
        .filter(line -> line.matches(".*\\w.*"))
        .reduce((a, b) -> b)
        .orElse("it said nothing");
  }
}
