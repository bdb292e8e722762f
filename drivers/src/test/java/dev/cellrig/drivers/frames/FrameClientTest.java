package dev.cellrig.drivers.frames;

import static dev.cellrig.drivers.link.Bench.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.drivers.link.Bench;
import dev.cellrig.drivers.link.Dialect;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Peer;
import dev.cellrig.drivers.link.Transport;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FrameClientTest {

  private static byte[] padded(String start, String checksum) {
    byte[] frame = Arrays.copyOf(Bench.hex(start), 26);
    frame[25] = Bench.hex(checksum)[0];
    return frame;
  }

  @ParameterizedTest
  @CsvSource({
    "0x20, 01, AA 00 20 01, CB",
    "0x21, 00, AA 00 21 00, CB",
    "0x2A, 10 27, AA 00 2A 10 27, 0B"
  })
  void settingsAreFramedAsTheManualSays(int command, String data, String start, String checksum)
      throws Exception {
    try (Bench bench =
        new Bench(
            Transport.FRAMES_SERIAL,
            (peer, request, index) -> peer.write(padded("AA 00 12 80", "3C")))) {
      bench.useUnit(0);
      bench.run(
          Bench.job(
              () -> bench.frames(PATIENT).set(command, padded("00 00 00 " + data, "00"), false)));
      assertThat(bench.peer.requests()).containsExactly(padded(start, checksum));
    }
  }

  @Test
  void aQueryGivesItsWholeReplyAndSkipsAllElse() throws Exception {
    byte[] reply = Dialect.summed(Bench.hex("AA 00 5F 68 10 00 00 10 27"));
    Peer.Script script =
        (peer, request, index) -> {
          peer.write(padded("AA 00 5F 01", "09"));
          peer.write(Dialect.summed(Bench.hex("AA 01 5F 02")));
          peer.write(Dialect.summed(Bench.hex("AA 00 2B 03")));
          peer.write(padded("AA 00 12 80", "3C"));
          peer.write(reply);
        };
    try (Bench bench = new Bench(Transport.FRAMES_SERIAL, script)) {
      bench.useUnit(0);
      assertThat(bench.run(() -> bench.frames(PATIENT).query(0x5F))).isEqualTo(reply);
      assertThat(bench.peer.requests()).containsExactly(padded("AA 00 5F", "09"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "90, GARBLED, checksum, 3",
    "A0, REFUSED, value not allowed, 1",
    "B0, REFUSED, unknown command, 1",
    "C0, REFUSED, not allowed now, 1"
  })
  void onlyAChecksumErrorIsWorthAnotherTry(
      String status, LinkException.Kind kind, String cause, int tries) throws Exception {
    try (Bench bench =
        new Bench(
            Transport.FRAMES_TCP,
            (peer, request, index) ->
                peer.write(Dialect.summed(Bench.hex("AA 01 12 " + status))))) {
      FrameClient client = bench.frames(PATIENT);
      for (Link.Job<?> job :
          List.of(bench.read(PATIENT), Bench.job(() -> client.set(0x21, new byte[26], true)))) {
        LinkException failure = bench.failure(job);
        assertThat(failure.kind()).isEqualTo(kind);
        assertThat(failure).hasMessageContaining(cause);
      }
      assertThat(bench.peer.requests()).hasSize(2 * tries);
    }
  }
}
