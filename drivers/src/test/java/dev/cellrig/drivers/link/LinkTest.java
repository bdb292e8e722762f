package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.Bench.HASTY;
import static dev.cellrig.drivers.link.Bench.PATIENT;
import static dev.cellrig.drivers.link.LinkException.Kind.CANCELLED;
import static dev.cellrig.drivers.link.LinkException.Kind.GARBLED;
import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.drivers.link.Address.Form;
import dev.cellrig.drivers.text.TextClient;
import java.io.BufferedReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinkTest {

  @Test
  void urgentJobsGoFirstAndKeepTheirOrder() throws Exception {
    try (Bench bench = new Bench(Transport.MODBUS_TCP, Peer.MUTE)) {
      List<String> order = new CopyOnWriteArrayList<>();
      Link link = bench.link;
      List<CompletableFuture<Boolean>> jobs =
          bench.run(
              () ->
                  List.of(
                      link.submit(() -> order.add("poll")),
                      link.urgent(() -> order.add("off 1")),
                      link.submit(() -> order.add("set")),
                      link.urgent(() -> order.add("off 2"))));
      jobs.forEach(CompletableFuture::join);
      assertThat(order).containsExactly("off 1", "off 2", "poll", "set");
      assertThat(bench.peer.connections).hasValue(0);
    }
  }

  @Test
  void anOvertakenJobSendsNothingMore() throws Exception {
    try (Bench bench = new Bench(Transport.MODBUS_TCP, Peer.HONEST)) {
      List<CompletableFuture<Integer>> off = new CopyOnWriteArrayList<>();
      LinkException failure =
          bench.failure(
              () -> {
                off.add(bench.link.urgent(bench.read(PATIENT)));
                return bench.output(PATIENT, 1, true).run();
              });
      assertThat(failure.kind()).isEqualTo(CANCELLED);
      assertThat(off.get(0).join()).isEqualTo(0);
    }
  }

  @Test
  void aJobThatBreaksLeavesTheLinkWorking() throws Exception {
    try (Bench bench = new Bench(Transport.MODBUS_TCP, Peer.HONEST)) {
      assertThatThrownBy(
              () ->
                  bench.run(
                      () -> {
                        Thread.currentThread().interrupt();
                        throw new StackOverflowError();
                      }))
          .hasCauseInstanceOf(StackOverflowError.class);
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(0);
    }
  }

  @Test
  void aClientCannotBeCalledOutsideAJob() throws Exception {
    try (Bench bench = new Bench(Transport.MODBUS_TCP, Peer.HONEST)) {
      assertThatThrownBy(bench.read(PATIENT)::run).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aDeadUnitDoesNotKeepAnotherOnItsPortFromSwitchingOff() throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          if (request[0] == 2) {
            peer.answer(request, index);
          }
        };
    try (Bench bench = new Bench(Transport.RTU_SERIAL, script)) {
      CompletableFuture<Integer> poll = bench.link.submit(bench.read(PATIENT));
      bench.peer.awaitRequests(1);
      bench.useUnit(2);
      assertThat(bench.link.urgent(bench.output(PATIENT, 0, true)).join()).isTrue();
      assertThat(Bench.failureOf(poll).kind()).isEqualTo(CANCELLED);
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(2);
    }
  }

  @Test
  void aLineThatNeverFallsSilentFailsReadsButStillCarriesAnOff() throws Exception {
    List<byte[]> written = new CopyOnWriteArrayList<>();
    Wire babbling =
        new Wire() {
          @Override
          public void write(byte[] bytes, long deadline) {
            written.add(bytes);
          }

          @Override
          public int read(ByteBuffer into, long deadline) {
            into.put((byte) 0x55);
            return 1;
          }

          @Override
          public void wake() {}

          @Override
          public void close() {}

          @Override
          public void abort() {}
        };
    Address address = serial("babbling");
    try (Link link = new Link(address, () -> babbling)) {
      TextClient client = new TextClient(link, address, HASTY, "\n");
      assertThat(Bench.failureOf(link.submit(() -> client.query("V?", 0))).kind())
          .isEqualTo(GARBLED);
      assertThat(written).isEmpty();
      link.urgent(Bench.job(() -> client.send("OFF", 0))).join();
      assertThat(written).hasSize(1);
    }
  }

  @Test
  void aRefusedConnectionIsNamed() throws Exception {
    try (Bench bench = new Bench(Transport.MODBUS_TCP, Peer.MUTE)) {
      bench.peer.close();
      LinkException failure = bench.complaint(bench.read(HASTY));
      assertThat(failure.kind()).isEqualTo(UNREACHABLE);
      assertThat(failure).hasMessageEndingWith("connection refused");
    }
  }

  @Test
  void aPortThatCannotBeOpenedIsExplained(@TempDir Path folder) throws Exception {
    assertThat(openingFailure(folder.resolve("port").toString()))
        .hasMessageContaining("the port is missing");
    assertThat(openingFailure(Files.createFile(folder.resolve("file")).toString()))
        .hasMessageContaining("not a serial port");
    try (Bench bench = new Bench(Transport.TEXT_SERIAL, Peer.HONEST)) {
      bench.run(bench.read(PATIENT));
      assertThat(openingFailure(bench.peer.place()))
          .hasMessageContaining("in use by another program");
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(1);
    }
    // No file refuses root, as whom CI runs.
    assertThat(SerialPorts.cause(13)).startsWith("permission denied");
  }

  @Test
  void wireTimeCountsStartParityAndStopBits() {
    assertThat(52 * serial("COM3").byteNanos() / 1_000_000).isEqualTo(54);
    assertThat(
            new Address(Form.RTU, "COM3", 0, 1000, "7E2", Address.Flow.NONE, 1, false).byteNanos())
        .isEqualTo(11_000_000);
  }

  @Test
  void aSerialPortStillSwitchesOffWhileTheProgramEnds() throws Exception {
    try (Bench bench = new Bench(Transport.TEXT_SERIAL, Peer.HONEST)) {
      Process program =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Ending.class.getName(),
                  bench.peer.place())
              .redirectErrorStream(true)
              .start();
      try (BufferedReader output = program.inputReader(UTF_8)) {
        assertThat(output.lines())
            .contains("read back 2")
            .noneMatch(line -> line.contains("SLF4J"));
      } finally {
        program.destroyForcibly();
      }
    }
  }

  /** Switches off in a shutdown hook that is slower than the serial library's. */
  static final class Ending {
    private Ending() {}

    public static void main(String[] args) {
      Link link = new Link(serial(args[0]));
      TextClient client = new TextClient(link, serial(args[0]), PATIENT, "\n");
      link.submit(Bench.job(() -> client.send("ON", 300_000))).join();
      Runnable off =
          () -> {
            link.urgent(Bench.job(() -> client.send("OFF", 0))).join();
            System.out.println("read back " + link.urgent(() -> client.query("OUT?", 0)).join());
            link.close();
          };
      Runtime.getRuntime().addShutdownHook(new Thread(off));
    }
  }

  private static LinkException openingFailure(String place) {
    try (Link link = new Link(serial(place))) {
      TextClient client = new TextClient(link, serial(place), HASTY, "\n");
      return Bench.failureOf(link.submit(() -> client.query("*IDN?", 0)));
    }
  }

  static Address serial(String place) {
    return new Address(Form.SERIAL, place, 0, 9600, "8N1", Address.Flow.NONE, 1, false);
  }
}
