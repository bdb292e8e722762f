package dev.cellrig.drivers.link;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.drivers.link.Address.Form;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PseudoTerminalTest {

  @ParameterizedTest
  @ValueSource(strings = {"8N1", "8E1", "7O2"})
  void everyByteSurvivesBothWaysForOneClientAfterAnother(String framing) throws Exception {
    byte[] all = new byte[framing.startsWith("8") ? 256 : 128];
    IntStream.range(0, all.length).forEach(at -> all[at] = (byte) at);
    try (PseudoTerminal terminal = PseudoTerminal.open()) {
      Address address =
          new Address(
              Form.SERIAL, terminal.path(), 0, 115_200, framing, Address.Flow.NONE, 1, false);
      for (int client = 0; client < 3; client++) {
        Wire wire = SerialPorts.open(address);
        long deadline = System.nanoTime() + SECONDS.toNanos(60);
        wire.write(all, deadline);
        assertThat(terminal.in().readNBytes(all.length)).isEqualTo(all);
        terminal.out().write(all);
        ByteBuffer back = ByteBuffer.allocate(all.length);
        while (back.hasRemaining()) {
          wire.read(back, deadline);
        }
        assertThat(back.array()).isEqualTo(all);
        wire.abort();
      }
    }
  }

  @Test
  void closingEndsABlockedRead() throws Exception {
    PseudoTerminal terminal = PseudoTerminal.open();
    try (Link thread = new Link(LinkTest.serial("unused"))) {
      CompletableFuture<Integer> read = thread.submit(() -> terminal.in().read());
      Thread.sleep(30);
      terminal.close();
      assertThat(read.join()).isEqualTo(-1);
      assertThatThrownBy(() -> terminal.out().write(1)).isInstanceOf(IOException.class);
    }
  }
}
