package dev.cellrig.rig.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.reports.history.SuiteResult;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A live attempt is stood in for by a virtual run's folder, so that no instrument is needed. */
class SetAsideTest {
  private static final String BENCH =
      """
      simulated: true
      devices: { cell: { file: cell.yaml, unwatched: [temperature] } }
      instruments:
        cycler:
          profile: ea-psb
          connect: modbus-tcp://127.0.0.1:%s
          rating: { voltage: 10 V, current: 60 A, power: 600 W }
      """;

  // The benches' addresses are the test's own, and nothing answers there.
  @AutoClose
  private final ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

  @AutoClose
  private final ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

  private final Nights nights;
  private final Path attempt;

  SetAsideTest(@TempDir Path folder) throws IOException {
    nights = new Nights(folder);
    String first = nights.lab.file("a.yaml", BENCH.formatted(one.getLocalPort()));
    nights.lab.file("b.yaml", BENCH.formatted(other.getLocalPort()));
    nights.suite("benches: [a.yaml, b.yaml]\nruns: [{ scenario: pulses.yaml, live: true }]");
    // With its deadline behind it, a night begins its folder and starts nothing.
    attempt = Path.of(nights.folder(0), "runs", "pulses_live");
    pass(Night.Pass.NEW, false);
    nights.lab.command(
        "run",
        nights.lab.path("pulses.yaml"),
        "--device",
        nights.lab.path("cell.yaml"),
        "--out",
        attempt.toString());
    Files.writeString(attempt.resolveSibling("pulses_live+bench.txt"), first);
  }

  private SuiteResult pass(Night.Pass pass, boolean checked) throws IOException {
    return new Night(
            SuiteFile.read(nights.lab.path("lab.yaml"), List.of()),
            new Night.Options(
                Path.of(nights.folder(0)),
                Path.of(nights.lab.path("history.db")),
                pass,
                Optional.of(Instant.EPOCH),
                1,
                1,
                false,
                checked),
            line -> {})
        .run();
  }

  @Test
  void aRerunOnAnotherBenchCannotHideOneThatWasNotConfirmedOff() throws IOException {
    Path result = attempt.resolve("result.json");
    Files.writeString(
        result,
        Files.readString(result)
            .replaceFirst("\"PASS\"", "\"ERROR\"")
            .replaceFirst("(\"exit_code\" *: *)0", "$15"));
    Ran rerun = nights.again("--rerun");
    assertThat(rerun.exit()).isEqualTo(5);
    assertThat(rerun.text("junit.xml")).contains("NOT confirmed off");
    assertThat(attempt.resolveSibling("pulses_live+2+bench.txt")).doesNotExist();
  }

  @Test
  void aBenchWhoseRunLeftNoReadableResultIsSetAsideUntilItIsChecked() throws IOException {
    Files.writeString(attempt.resolve("result.json"), "{");
    assertThat(pass(Night.Pass.RESUME, false).setAside().values())
        .containsExactly("nothing is known of it after pulses, live");
    assertThat(pass(Night.Pass.RESUME, true).setAside()).isEmpty();
  }
}
