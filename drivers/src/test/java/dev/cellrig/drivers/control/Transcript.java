package dev.cellrig.drivers.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.cellrig.drivers.dialect.Dialect;
import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.Value;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A peer on loopback that expects exactly the requests of a script, and gives its replies. It knows
 * nothing of profiles.
 *
 * <p>A line is {@code request -> reply}, or a request that gets none. Bytes are in hexadecimal,
 * where {@code crc} appends Modbus's CRC, {@code …} pads to 25 bytes and {@code sum} appends their
 * sum; or they are text in single quotes. The reply {@code echo} is the request.
 */
final class Transcript implements AutoCloseable {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final Queue<String> script = new ConcurrentLinkedQueue<>();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final Thread peer = new Thread(this::play);
  private final InstrumentProfile profile;
  private final Address address;
  private final Link link;

  Transcript(InstrumentProfile profile, int unit) throws IOException {
    this.profile = profile;
    Address.Form form =
        profile.protocol() == InstrumentProfile.Protocol.MODBUS
            ? Address.Form.RTU_TCP
            : Address.Form.TCP;
    address =
        new Address(
            form,
            server.getInetAddress().getHostAddress(),
            server.getLocalPort(),
            9600,
            "8N1",
            Address.Flow.NONE,
            unit,
            false);
    link = new Link(address);
    peer.setDaemon(true);
    peer.start();
  }

  Instrument instrument(String... quantities) {
    return new Instrument(profile, link, address, Set.of(quantities));
  }

  /** Adds lines to the script. */
  void expect(String lines) {
    lines.lines().filter(line -> !line.isBlank()).forEach(script::add);
  }

  /** Reads points in one go, for frames that no poll makes. */
  List<Double> read(String... names) {
    List<Point> points = Stream.of(names).map(name -> profile.point(name).orElseThrow()).toList();
    Map<Point, Value> values =
        link.submit(() -> Dialect.of(profile, link, address).read(points)).join();
    return points.stream().map(point -> values.get(point).number()).toList();
  }

  @CanIgnoreReturnValue
  double write(String name, double value) {
    return link.submit(
            () ->
                Dialect.of(profile, link, address).write(profile.point(name).orElseThrow(), value))
        .join();
  }

  private void play() {
    try (Socket socket = server.accept()) {
      socket.setTcpNoDelay(true);
      InputStream in = socket.getInputStream();
      for (int first = in.read(); first >= 0; first = in.read()) {
        String[] line = (script.isEmpty() ? "00" : script.remove()).split("->", -1);
        byte[] wanted = bytes(line[0]);
        byte[] got = Arrays.copyOf(new byte[] {(byte) first}, wanted.length);
        in.readNBytes(got, 1, wanted.length - 1);
        if (!Arrays.equals(got, wanted) || wanted.length == 1) {
          faults.add(
              "expected "
                  + line[0]
                  + " but got "
                  + HEX.formatHex(got)
                  + " "
                  + new String(got, ISO_8859_1));
          return;
        }
        if (line.length > 1) {
          socket.getOutputStream().write(line[1].strip().equals("echo") ? got : bytes(line[1]));
        }
      }
    } catch (IOException e) {
      // The test is over.
    }
  }

  private static byte[] bytes(String written) {
    String text = written.strip();
    if (text.startsWith("'")) {
      return text.substring(1, text.length() - 1).replace("<LF>", "\n").getBytes(ISO_8859_1);
    }
    ByteBuffer bytes = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN);
    for (String word : text.split(" +", -1)) {
      byte[] before = Arrays.copyOf(bytes.array(), bytes.position());
      switch (word) {
        case "crc" -> bytes.putShort(crc(before));
        case "…" -> bytes.position(25);
        case "sum" ->
            bytes.put((byte) IntStream.range(0, before.length).map(at -> before[at]).sum());
        default -> bytes.put(HexFormat.of().parseHex(word));
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static short crc(byte[] bytes) {
    int crc = 0xFFFF;
    for (int bit = 0; bit < 8 * bytes.length; bit++) {
      crc = (crc >>> 1) ^ (((crc ^ (bytes[bit / 8] >> (bit % 8))) & 1) * 0xA001);
    }
    return (short) crc;
  }

  /** Fails unless the script was played to its end, and nothing else was sent. */
  @Override
  public void close() throws IOException {
    link.close();
    server.close();
    try {
      peer.join(10_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    assertThat(faults).isEmpty();
    assertThat(script).as("requests that never came").isEmpty();
  }
}
