package dev.cellrig.drivers.frames;

import static dev.cellrig.drivers.link.LinkException.Kind.GARBLED;
import static dev.cellrig.drivers.link.LinkException.Kind.REFUSED;

import dev.cellrig.drivers.link.Junk;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Request;
import java.util.Locale;

/** AA, address, command, 22 bytes of data, and the sum of all those modulo 256. */
final class Frame implements Request<byte[]> {
  static final int BYTES = 26;

  private static final byte START = (byte) 0xAA;
  private static final byte STATUS = 0x12;
  private static final byte IDENTITY = 0x6A;
  private static final int SUCCESS = 0x80;
  private static final int BAD_CHECKSUM = 0x90;

  private final byte[] bytes;
  private final Effect effect;

  Frame(int unit, int command, byte[] data, Effect effect) {
    if (data.length != BYTES || command < 0 || command > 0xFF) {
      throw new IllegalArgumentException("a frame has 26 bytes, and one of them is the command");
    }
    this.effect = effect;
    bytes = data.clone();
    bytes[0] = START;
    bytes[1] = (byte) unit;
    bytes[2] = (byte) command;
    bytes[BYTES - 1] = sum(bytes, 0);
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public Effect effect() {
    return effect;
  }

  @Override
  public Framing framing() {
    return Framing.CHECKED;
  }

  @Override
  public int replyBytes() {
    return BYTES;
  }

  @Override
  public Object shape() {
    return effect == Effect.READ ? bytes[2] : STATUS;
  }

  /** A query is all zeros, as any value but the identity may be. */
  @Override
  public boolean mirrored() {
    return effect == Effect.READ && bytes[2] != IDENTITY;
  }

  @Override
  public int match(byte[] data, int from, int to) {
    if (to - from < BYTES || data[from] != START || data[from + 1] != bytes[1]) {
      return 0;
    }
    boolean fits =
        data[from + 2] == STATUS
            ? effect != Effect.READ || (data[from + 3] & 0xFF) != SUCCESS
            : effect == Effect.READ && data[from + 2] == bytes[2];
    return fits && data[from + BYTES - 1] == sum(data, from) ? BYTES : 0;
  }

  @Override
  public byte[] decode(byte[] reply) throws LinkException {
    int status = reply[2] == STATUS ? reply[3] & 0xFF : SUCCESS;
    if (status == SUCCESS) {
      return reply;
    }
    if (status == BAD_CHECKSUM) {
      throw new LinkException(GARBLED, "the request arrived with a wrong checksum");
    }
    String meaning =
        switch (status) {
          case 0xA0 -> "value not allowed";
          case 0xB0 -> "unknown command";
          case 0xC0 -> "command not allowed now";
          default -> "a meaning of the vendor's own";
        };
    throw new LinkException(
        REFUSED, String.format(Locale.ROOT, "refused with status %02X: %s", status, meaning));
  }

  @Override
  public String explain(byte[] junk) {
    if (junk.length < BYTES || junk[0] != START) {
      return Junk.describe(junk);
    }
    if (junk[BYTES - 1] != sum(junk, 0)) {
      return "a reply with a wrong checksum";
    }
    return junk[1] == bytes[1]
        ? "a reply to another command"
        : "a reply from unit " + (junk[1] & 0xFF) + " instead of " + (bytes[1] & 0xFF);
  }

  private static byte sum(byte[] data, int from) {
    int sum = 0;
    for (int at = from; at < from + BYTES - 1; at++) {
      sum += data[at];
    }
    return (byte) sum;
  }
}
