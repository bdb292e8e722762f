package dev.cellrig.rig.live;

import static dev.cellrig.rig.live.SimulatedLab.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Ran;
import dev.cellrig.rig.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The program in a process of its own. */
final class Child {
  private final Process process;
  private final Path log;
  private final Path folder;
  private final List<ProcessHandle> guardians = new ArrayList<>();

  Child(Path log, Path folder, String... args) throws IOException {
    this.log = log;
    this.folder = folder;
    // A build that is started in the background ignores SIGINT, and its children would too.
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "--default-signal=INT",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits for something that the process is to bring about. */
  void reach(BooleanSupplier condition) throws IOException {
    await(() -> !process.isAlive() || condition.getAsBoolean());
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    process.children().forEach(guardians::add);
  }

  ProcessHandle guardian() {
    return guardians.get(0);
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  Ran ended() throws IOException, InterruptedException {
    return new Ran(process.waitFor(), Files.readString(log), "", folder);
  }

  void end() {
    process.children().forEach(guardians::add);
    guardians.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
