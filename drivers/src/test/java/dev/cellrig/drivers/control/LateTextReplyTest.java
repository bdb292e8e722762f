package dev.cellrig.drivers.control;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.profile.InstrumentFile;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Rating;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LateTextReplyTest {
  private static final String PROFILE =
      """
      kind: meter
      protocol: scpi
      link: { timeout: 100 ms }
      accuracy: { voltage: 1 mV, current: 1 mA }
      points:
        model: { query: "*IDN?", type: text }
        voltage: { query: "V?", scale: 1 V }
        current: { query: "I?", scale: 1 A }
      identity:
        model: { contains: ACME }
      """;
  private static final Map<String, String> REPLIES =
      Map.of("*IDN?", "ACME,1\n", "V?", "3.7\n", "I?", "0.25\n");

  @Test
  void aReplyThatOutlastsEveryWaitIsNotTakenForTheNextReading(@TempDir Path folder)
      throws Exception {
    InstrumentProfile profile =
        InstrumentFile.read(
                Source.file(Files.writeString(folder.resolve("meter.yaml"), PROFILE)),
                new InstrumentFile.Specimen(Position.of("test"), Rating.NONE, List.of()),
                new Inputs(),
                new Problems())
            .orElseThrow();
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<Void> served =
          CompletableFuture.runAsync(() -> serve(server), task -> new Thread(task).start());
      Address address =
          Address.parse(
              Text.of("tcp://127.0.0.1:" + server.getLocalPort(), Position.of("test")),
              profile.link().defaults());
      try (Link link = new Link(address)) {
        Instrument meter = new Instrument(profile, link, address, Set.of("voltage", "current"));
        for (int poll = 0; poll < 3; poll++) {
          Measurement measured = meter.measure().get();
          assertThat(measured.volts()).isEqualTo(3.7);
          assertThat(measured.amps()).isEqualTo(0.25);
        }
      }
      served.get();
    }
  }

  /** It answers in order, but each of its first two replies only once the next query has come. */
  private static void serve(ServerSocket server) {
    try (Socket socket = server.accept()) {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
      String held = "";
      int count = 0;
      for (String query = in.readLine(); query != null; query = in.readLine()) {
        boolean late = ++count <= 2;
        socket
            .getOutputStream()
            .write((held + (late ? "" : REPLIES.get(query))).getBytes(US_ASCII));
        held = late ? REPLIES.get(query) : "";
      }
    } catch (SocketException closedByTheClient) {
      // That ends the conversation.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
