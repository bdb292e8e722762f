package dev.cellrig.drivers.link;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Bytes that have arrived and are not yet known as a reply. */
final class Inbox {
  private static final int CAPACITY = 1 << 14;

  private final ByteBuffer buffer = ByteBuffer.allocate(CAPACITY);

  /** Waits for more until the deadline at most, and tells whether any came. */
  boolean fill(Connection connection, long deadline) throws LinkException {
    if (!buffer.hasRemaining()) {
      clear();
      throw new LinkException(
          LinkException.Kind.GARBLED, "over " + CAPACITY + " bytes that are no frame");
    }
    return connection.read(buffer, deadline) > 0;
  }

  byte[] data() {
    return buffer.array();
  }

  int size() {
    return buffer.position();
  }

  byte[] copy() {
    return Arrays.copyOf(data(), size());
  }

  /** Removes and gives {@code length} bytes, and drops those before them. */
  byte[] take(int from, int length) {
    byte[] taken = Arrays.copyOfRange(data(), from, from + length);
    cut(0, from + length);
    return taken;
  }

  void cut(int from, int length) {
    System.arraycopy(data(), from + length, data(), from, size() - from - length);
    buffer.position(size() - length);
  }

  boolean has(byte[] bytes, int at) {
    int end = at + bytes.length;
    return end <= size() && Arrays.equals(data(), at, end, bytes, 0, bytes.length);
  }

  int indexOf(byte[] bytes) {
    for (int at = 0; at + bytes.length <= size(); at++) {
      if (has(bytes, at)) {
        return at;
      }
    }
    return -1;
  }

  void clear() {
    buffer.clear();
  }
}
