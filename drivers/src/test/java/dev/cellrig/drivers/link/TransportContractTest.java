package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.Bench.HASTY;
import static dev.cellrig.drivers.link.Bench.PATIENT;
import static dev.cellrig.drivers.link.LinkException.Kind.CANCELLED;
import static dev.cellrig.drivers.link.LinkException.Kind.SILENT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every protocol on every wire. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TransportContractTest {

  @ParameterizedTest
  @EnumSource
  void readsAndWritesGoOutOnceAndInOrder(Transport transport) throws Exception {
    try (Bench bench = new Bench(transport, Peer.HONEST)) {
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(0);
      bench.run(bench.output(PATIENT, 1, true));
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "KORAD_SERIAL")
  void aReplyMayComeByteByByte(Transport transport) throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          for (byte next : transport.dialect.answer(request, 123)) {
            peer.write(new byte[] {next});
            Thread.sleep(1);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      assertThat(bench.run(bench.read(PATIENT))).isEqualTo(123);
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyReadsAndRepeatableWritesOfNormalJobsAreTriedThreeTimes(Transport transport)
      throws Exception {
    try (Bench bench = new Bench(transport, Peer.MUTE)) {
      int expected = 0;
      if (transport.acknowledges()) {
        assertThat(bench.failure(bench.output(HASTY, 1, false)).kind()).isEqualTo(SILENT);
        assertThat(bench.failure(bench.output(HASTY, 1, true)).kind()).isEqualTo(SILENT);
        assertThat(Bench.failureOf(bench.link.urgent(bench.output(HASTY, 0, true))).kind())
            .isEqualTo(SILENT);
        expected = 1 + 3 + 1;
      }
      assertThat(bench.failure(bench.read(HASTY))).hasMessage("no reply in 25 ms");
      assertThat(Bench.failureOf(bench.link.urgent(bench.read(HASTY))).kind()).isEqualTo(SILENT);
      bench.peer.awaitRequests(expected + 3 + 1);
      assertThat(bench.peer.requests()).hasSize(expected + 3 + 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLostReplyIsAskedForAgain(Transport transport) throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          if (index > 0) {
            peer.answer(request, index);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      int first = bench.insist(bench.read(HASTY));
      assertThat(bench.insist(bench.read(HASTY))).isGreaterThan(first);
    }
  }

  @ParameterizedTest
  @EnumSource
  void switchingOffCutsAWaitShortAndIsReadBack(Transport transport) throws Exception {
    // The first reply is held until the "off" has arrived, the worst moment for it.
    Peer.Script script =
        (peer, request, index) -> {
          if (index == 1) {
            peer.answer(peer.requests().get(0), 0);
            Thread.sleep(transport.dialect == Dialect.KORAD ? 100 : 0);
          }
          if (index > 0) {
            peer.answer(request, index);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      CompletableFuture<Integer> poll = bench.link.submit(bench.read(PATIENT));
      bench.peer.awaitRequests(1);
      CompletableFuture<Integer> off =
          bench.link.urgent(
              () -> {
                bench.output(PATIENT, 0, true).run();
                return bench.read(PATIENT).run();
              });
      assertThat(Bench.failureOf(poll).kind()).isEqualTo(CANCELLED);
      assertThat(off.join()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*_TCP")
  void aTimeoutKeepsTheConnectionSoThatAnOnCannotOvertakeAnOff(Transport transport)
      throws Exception {
    try (Bench bench = new Bench(transport, Peer.MUTE)) {
      bench.link.submit(bench.output(HASTY, 1, false)).exceptionally(failure -> false).join();
      bench.failure(bench.read(HASTY));
      bench.failure(bench.read(HASTY));
      bench.peer.awaitRequests(7);
      assertThat(bench.peer.connections).hasValue(1);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*_TCP")
  void aDeadConnectionThatHoldsNoWriteIsReplaced(Transport transport) throws Exception {
    Peer.Script script =
        (peer, request, index) -> {
          if (peer.connections.get() > 1) {
            peer.answer(request, 7);
          }
        };
    try (Bench bench = new Bench(transport, script)) {
      assertThat(bench.insist(bench.read(HASTY))).isEqualTo(7);
    }
  }

  @ParameterizedTest
  @EnumSource
  void closingEndsAWaitAndFailsWhatIsQueued(Transport transport) throws Exception {
    try (Bench bench = new Bench(transport, Peer.MUTE)) {
      CompletableFuture<Integer> running = bench.link.submit(bench.read(PATIENT));
      CompletableFuture<Integer> waiting = bench.link.submit(bench.read(PATIENT));
      bench.peer.awaitRequests(1);
      bench.link.close();
      assertThat(Bench.failureOf(running)).hasMessageEndingWith("is closed");
      assertThat(Bench.failureOf(waiting)).hasMessageEndingWith("is closed");
      assertThat(Bench.failureOf(bench.link.urgent(() -> 1))).hasMessageEndingWith("is closed");
    }
  }
}
