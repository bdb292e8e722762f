package dev.cellrig.drivers.text;

import static dev.cellrig.drivers.link.Bench.PATIENT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.drivers.link.Bench;
import dev.cellrig.drivers.link.Pacing;
import dev.cellrig.drivers.link.Peer;
import dev.cellrig.drivers.link.Transport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TextClientTest {

  private static Peer.Script replies(String... texts) {
    return (peer, request, index) ->
        peer.write(texts[Math.min(index, texts.length - 1)].getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT_TCP", "TEXT_SERIAL"})
  void whatFollowsANewlineSpoilsNoReplyWhetherItComesEarlyOrLate(Transport transport)
      throws Exception {
    Peer.Script script =
        replies(
            "0.000067\n0",
            "-113,Undefined header\n\n",
            "ON\r\n",
            "\n+0, No error\n",
            "0-1.5\n",
            "0\n",
            "0E0\n",
            "25 °C\n");
    try (Bench bench = new Bench(transport, script)) {
      for (String expected :
          List.of(
              "0.000067",
              "-113,Undefined header",
              "ON",
              "+0, No error",
              "-1.5",
              "0",
              "0E0",
              "25 °C")) {
        assertThat(bench.run(() -> bench.text(PATIENT).query(":MEAS:VOLT?", 0)))
            .isEqualTo(expected);
      }
      assertThat(bench.peer.requests().get(0)).asString(ISO_8859_1).isEqualTo(":MEAS:VOLT?\n");
    }
  }

  @Test
  void koradRepliesEndByLengthOrSilenceAndLoseTheirSixthByte() throws Exception {
    try (Bench bench =
        new Bench(
            Transport.KORAD_SERIAL, replies("KORADKA3005PV2.0", "1.500K", "04.20", "\n", " "))) {
      TextClient korad = bench.text(PATIENT);
      assertThat(bench.run(() -> korad.query("*IDN?", 0))).isEqualTo("KORADKA3005PV2.0");
      assertThat(bench.run(() -> korad.query("ISET1?", 5))).isEqualTo("1.500");
      assertThat(bench.run(() -> korad.query("VOUT1?", 5))).isEqualTo("04.20");
      assertThat(bench.run(() -> korad.query("STATUS?", 1))).isEqualTo("\n");
      assertThat(bench.run(() -> korad.query("STATUS?", 1))).isEqualTo(" ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"23\n4.123\n", "4.123\n"})
  void partOfAReplyIsNeitherTakenForAllNorJoinedToTheNext(String second) throws Exception {
    try (Bench bench = new Bench(Transport.TEXT_TCP, replies("4.1", second, "4.123\n"))) {
      TextClient client = bench.text(new Pacing(0, 200_000));
      assertThat(bench.run(() -> client.query("V?", 0))).isEqualTo("4.123");
    }
  }

  @Test
  void aLineWithControlCharactersIsNoReading() throws Exception {
    try (Bench bench = new Bench(Transport.TEXT_TCP, replies("\u00142.5\n"))) {
      assertThat(bench.complaint(bench.read(Bench.HASTY)))
          .hasMessageContaining("no frame (14 32 2E 35 0A");
    }
  }

  @Test
  void theQuietAfterASettingHoldsForTheNextJob() throws Exception {
    try (Bench bench = new Bench(Transport.TEXT_TCP, Peer.HONEST)) {
      bench.run(bench.read(PATIENT));
      long start = System.nanoTime();
      bench.run(Bench.job(() -> bench.text(PATIENT).send("CURR 1", 50_000)));
      assertThat(bench.link.urgent(bench.read(PATIENT)).join()).isEqualTo(2);
      assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(50_000_000);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT_TCP", "TEXT_SERIAL"})
  void aCommandSentJustBeforeClosingArrives(Transport transport) throws Exception {
    try (Bench bench = new Bench(transport, Peer.MUTE)) {
      bench.run(Bench.job(() -> bench.text(PATIENT).send("INP OFF", 0)));
      bench.link.close();
      bench.peer.awaitRequests(1);
      assertThat(bench.peer.requests().get(0)).asString(ISO_8859_1).isEqualTo("INP OFF\n");
    }
  }
}
