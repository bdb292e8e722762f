package dev.cellrig.drivers.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** An instrument's side of a protocol, written without the clients' code. */
public enum Dialect {
  MODBUS_TCP,
  RTU,
  TEXT,
  KORAD,
  FRAMES;

  byte[] readRequest(DataInputStream in) throws IOException {
    ByteArrayOutputStream request = new ByteArrayOutputStream();
    do {
      request.write(in.readUnsignedByte());
    } while (!isWhole(request.toByteArray()));
    return request.toByteArray();
  }

  private boolean isWhole(byte[] bytes) {
    int length = bytes.length;
    return switch (this) {
      case MODBUS_TCP -> length > 6 && length == 6 + (bytes[5] & 0xFF);
      case RTU -> length >= 8 && length == (bytes[1] == 16 ? 9 + (bytes[6] & 0xFF) : 8);
      case TEXT -> bytes[length - 1] == '\n';
      case KORAD -> new String(bytes, ISO_8859_1).matches(".*\\?|OUT[01]|.SET1:.{5}");
      case FRAMES -> length == 26;
    };
  }

  /** A good reply: the value to a read, and an acknowledgement, if any, to a write. */
  public byte[] answer(byte[] request, int value) {
    return switch (this) {
      case MODBUS_TCP, RTU -> {
        byte[] body = body(request);
        byte[] reading = {body[0], body[1], 2, (byte) (value >> 8), (byte) value};
        yield frame(request, body[1] == 3 ? reading : Arrays.copyOf(body, 6));
      }
      case TEXT -> (request[request.length - 2] == '?' ? value + "\n" : "").getBytes(ISO_8859_1);
      case KORAD ->
          (request[request.length - 1] == '?' ? String.format(Locale.ROOT, "%05d", value) : "")
              .getBytes(ISO_8859_1);
      case FRAMES ->
          request[2] == 0x5F
              ? summed(new byte[] {request[0], request[1], 0x5F, (byte) value, 1})
              : summed(new byte[] {request[0], request[1], 0x12, (byte) 0x80});
    };
  }

  /** A Modbus message's unit, function and data. */
  public byte[] body(byte[] frame) {
    return this == RTU
        ? Arrays.copyOf(frame, frame.length - 2)
        : Arrays.copyOfRange(frame, 6, frame.length);
  }

  /** Frames a Modbus body as the reply to a request. */
  public byte[] frame(byte[] request, byte[] body) {
    if (this == MODBUS_TCP) {
      return ByteBuffer.allocate(6 + body.length)
          .put(request, 0, 2)
          .putInt(body.length)
          .put(body)
          .array();
    }
    int crc = 0xFFFF;
    for (byte next : body) {
      crc ^= next & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xA001;
      }
    }
    return ByteBuffer.allocate(body.length + 2)
        .put(body)
        .put((byte) crc)
        .put((byte) (crc >> 8))
        .array();
  }

  /** Pads the start of a 26-byte frame, and adds its checksum. */
  public static byte[] summed(byte[] start) {
    byte[] frame = Arrays.copyOf(start, 26);
    frame[25] = (byte) IntStream.range(0, 25).map(at -> frame[at]).sum();
    return frame;
  }
}
