package dev.cellrig.rig.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test a console of its own, on a folder beside which lies a file that it must not give
 * away.
 */
@Timeout(120)
abstract class OnConsole {
  static final String SECRET = "swordfish";
  static final String BENCH =
      "devices:\n  cell: { file: ../cell.yaml, unwatched: [temperature] }\ninstruments:\n  cycler: { profile: ea-psb, connect: 'modbus-tcp://127.0.0.1:1', rating: { voltage: 10 V, current: 10 A, power: 100 W } }\n";

  Path top;
  Path files;
  Lab lab;
  WebConsole console;
  Client client;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    top = folder;
    files = Files.createDirectory(folder.resolve("files"));
    new Lab(folder).file("secret.yaml", "steps: [" + SECRET + "]\n");
    lab = new Lab(files);
    console =
        new WebConsole(
            Setup.local(files.resolve("runs"), files, List.of(lab.file("rig.yaml", BENCH))));
    client = new Client(console.link());
  }

  @AfterEach
  void close() throws IOException {
    console.close();
  }

  /** A short run in the console's folder. */
  Ran record(String name, String scenario) {
    Path out = files.resolve("runs").resolve(name);
    Ran ran =
        lab.command(
            "run",
            lab.file("test.yaml", scenario),
            "--device",
            lab.path("cell.yaml"),
            "--soc",
            "50%",
            "--exact",
            "--out",
            out.toString());
    return new Ran(ran.exit(), ran.out(), ran.err(), out);
  }

  static void assertRefused(Client.Said said, int status, String words) {
    assertThat(said.status()).as(said.text()).isEqualTo(status);
    assertThat(said.json().get("error").asText()).contains(words).doesNotContain(SECRET);
  }
}
