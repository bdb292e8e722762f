package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.Bench.HASTY;
import static dev.cellrig.drivers.link.Bench.PATIENT;
import static dev.cellrig.drivers.link.LinkException.Kind.SILENT;
import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.drivers.text.TextClient;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults reported against other libraries, each tested as a kind. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KnownFaultsTest {

  // https://github.com/steveohara/j2mod/issues/165
  @Test
  void transactionIdsAreNotReusedWhateverOtherConnectionsDo() throws Exception {
    Peer.Script twice =
        (peer, request, index) -> {
          if (index > 0) {
            peer.answer(peer.requests().get(index - 1), 9999);
          }
          peer.answer(request, index);
        };
    try (Bench one = new Bench(Transport.MODBUS_TCP, twice);
        Bench other = new Bench(Transport.MODBUS_TCP, twice)) {
      for (int index = 0; index < 300; index++) {
        CompletableFuture<Integer> beside = other.link.submit(other.read(PATIENT));
        assertThat(one.run(one.read(PATIENT))).isEqualTo(index);
        assertThat(beside.join()).isEqualTo(index);
      }
      assertThat(one.peer.requests().stream().map(id -> ByteBuffer.wrap(id).getShort()))
          .doesNotHaveDuplicates();
    }
  }

  // https://github.com/steveohara/j2mod/issues/144
  // https://github.com/Fazecast/jSerialComm/issues/399
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*_SERIAL")
  void anUnpluggedPortIsNoticedAndLetGo(Transport transport) throws Exception {
    try (Bench bench = new Bench(transport, Peer.MUTE)) {
      CompletableFuture<Integer> read = bench.link.submit(bench.read(PATIENT));
      bench.peer.awaitRequests(1);
      String device = Path.of(bench.peer.place()).toRealPath().toString();
      bench.peer.unplug();
      assertThat(Bench.failureOf(read).kind()).isEqualTo(UNREACHABLE);
      while (isHeld(device)) {
        Thread.sleep(5);
      }
    }
  }

  private static boolean isHeld(String device) throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    if (!Files.isDirectory(descriptors)) {
      return false;
    }
    try (Stream<Path> all = Files.list(descriptors)) {
      return all.anyMatch(
          descriptor -> {
            try {
              return Files.readSymbolicLink(descriptor).toString().equals(device + " (deleted)");
            } catch (IOException closedMeanwhile) {
              return false;
            }
          });
    }
  }

  // https://github.com/steveohara/j2mod/issues/71
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "(TEXT|KORAD).*")
  void aWriteIsResentInTheSameFramingAfterALoss(Transport transport) throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          if (index == 0) {
            peer.unplug();
            peer.plugIn();
          } else {
            peer.answer(request, index);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      assertThat(bench.insist(bench.output(new Pacing(0, 100_000), 1, true))).isTrue();
      int id = transport == Transport.MODBUS_TCP ? 2 : 0;
      assertThat(
              bench.peer.requests().stream()
                  .map(sent -> HexFormat.of().formatHex(sent, id, sent.length))
                  .distinct())
          .hasSize(1);
    }
  }

  // https://github.com/Fazecast/jSerialComm/issues/266
  @ParameterizedTest
  @ValueSource(strings = {"open", "close"})
  void aDriverThatHangsCannotHangClosing(String call) {
    Semaphore hang = new Semaphore(0);
    Wire wire =
        new Wire() {
          @Override
          public void write(byte[] bytes, long deadline) {}

          @Override
          public int read(ByteBuffer into, long deadline) {
            return 0;
          }

          @Override
          public void wake() {}

          @Override
          public void close() {
            hang.acquireUninterruptibly();
          }

          @Override
          public void abort() {}
        };
    CompletableFuture<Boolean> opening = new CompletableFuture<>();
    Address address = LinkTest.serial("removed");
    Link link =
        new Link(
            address,
            () -> {
              opening.complete(true);
              hang.acquireUninterruptibly(call.equals("open") ? 1 : 0);
              return wire;
            });
    TextClient client = new TextClient(link, address, PATIENT, "\n");
    CompletableFuture<Boolean> sent = link.submit(Bench.job(() -> client.send("OFF", 0)));
    (call.equals("open") ? opening : sent).join();
    link.close();
    assertThat(sent).isDone();
    hang.release();
  }

  // https://github.com/Fazecast/jSerialComm/issues/472
  @ParameterizedTest
  @EnumSource
  void aRepluggedPortOrAnIdleSocketThatWasClosedIsOpenedAgain(Transport transport)
      throws Exception {
    try (Bench bench = new Bench(transport, Peer.HONEST)) {
      for (int round = 0; round < 2; round++) {
        assertThat(bench.run(bench.read(PATIENT))).isEqualTo(3 * round);
        bench.peer.unplug();
        bench.peer.plugIn();
        Thread.sleep(20);
        // Even a write that has only one try gets through.
        bench.run(bench.output(PATIENT, 1, false));
        assertThat(bench.run(bench.read(PATIENT))).isEqualTo(3 * round + 2);
      }
    }
  }

  // https://github.com/pymodbus-dev/pymodbus/pull/2636
  // https://github.com/pyvisa/pyvisa-py/issues/376
  @ParameterizedTest
  @EnumSource
  void aLateReplyNeverAnswersTheNextRequest(Transport transport) throws Exception {
    // The replies to all three tries come only when the next request is waiting for its own.
    Peer.Script script =
        (peer, request, index) -> {
          for (int late = 0; index == 3 && late < 3; late++) {
            peer.answer(peer.requests().get(late), late);
          }
          if (index >= 3) {
            peer.answer(request, index);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      bench.failure(bench.read(HASTY));
      int next = bench.insist(bench.read(HASTY));
      assertThat(next).isGreaterThanOrEqualTo(3);
      assertThat(bench.insist(bench.read(HASTY))).isGreaterThan(next);
    }
  }

  // The same reports, with an instrument that misses requests while it is busy.
  @ParameterizedTest
  @EnumSource
  void aLateReplyIsNotTakenEvenIfTheNextRequestGetsNone(Transport transport) throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          if (index > 0) {
            peer.answer(index == 1 ? peer.requests().get(0) : request, index == 1 ? 0 : index);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      assertThat(Bench.failureOf(bench.link.urgent(bench.read(HASTY))).kind()).isEqualTo(SILENT);
      assertThat(bench.insist(bench.read(HASTY))).isGreaterThanOrEqualTo(2);
    }
  }

  // https://github.com/pymodbus-dev/pymodbus/issues/2592
  @ParameterizedTest
  @EnumSource
  void aDeclaredEchoIsNeverTheReply(Transport transport) throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          peer.write(request);
          if (index < 3) {
            peer.answer(request, 40 + index);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      bench.declareEcho();
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(40);
      bench.run(bench.output(PATIENT, 1, false));
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(42);
      if (transport.acknowledges()) {
        assertThat(bench.failure(bench.output(HASTY, 0, false)).kind()).isEqualTo(SILENT);
      }
      bench.failure(bench.read(HASTY));
    }
  }

  // The same report, with an address that does not mention the echo.
  @ParameterizedTest
  @EnumSource
  void anUndeclaredEchoIsNamedAndThenFakesNoSuccess(Transport transport) throws Exception {
    try (Bench bench = new Bench(transport, (peer, request, index) -> peer.write(request))) {
      Link.Job<?> identify =
          transport.dialect == Dialect.FRAMES
              ? () -> bench.frames(HASTY).query(0x6A)
              : bench.read(HASTY);
      assertThat(bench.complaint(identify)).hasMessageContaining("add echo=true");
      if (transport.acknowledges()) {
        bench.failure(bench.output(HASTY, 0, false));
        bench.failure(bench.read(HASTY));
      }
    }
  }

  // https://github.com/pymodbus-dev/pymodbus/issues/2147
  // https://github.com/pymodbus-dev/pymodbus/issues/1350
  @ParameterizedTest
  @EnumSource(names = {"MODBUS_TCP", "RTU_TCP", "RTU_SERIAL"})
  void addressesGoOnTheWireWithNoOffset(Transport transport) throws Exception {
    Peer.Script ownAddress =
        (peer, request, index) ->
            peer.answer(request, ByteBuffer.wrap(transport.dialect.body(request)).getChar(2));
    try (Bench bench = new Bench(transport, ownAddress)) {
      for (int address : new int[] {0, 1, 255, 256, 30_001, 40_000, 40_001, 65_535}) {
        assertThat(bench.run(() -> bench.modbus(PATIENT).readRegisters(false, address, 1)))
            .containsExactly(address);
        bench.run(
            Bench.job(
                () -> bench.modbus(PATIENT).writeRegisters(address, new int[] {address}, true)));
      }
      for (int address : new int[] {-1, 65_536, 400_001}) {
        assertThatThrownBy(() -> bench.modbus(PATIENT).readRegisters(false, address, 1))
            .isInstanceOf(IllegalArgumentException.class);
      }
    }
  }

  // https://github.com/sigrokproject/libsigrok/pull/210
  @ParameterizedTest
  @EnumSource
  void commandsAreNeverCloserThanTheGapEvenWhenUrgent(Transport transport) throws Exception {
    Pacing spaced = new Pacing(30_000, PATIENT.timeoutMicros());
    try (Bench bench = new Bench(transport, Peer.HONEST)) {
      bench.run(bench.read(PATIENT));
      long start = System.nanoTime();
      bench.run(bench.output(PATIENT, 1, true));
      bench.run(bench.read(spaced));
      bench.link.urgent(bench.output(spaced, 0, true)).join();
      assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(60_000_000);
    }
  }
}
