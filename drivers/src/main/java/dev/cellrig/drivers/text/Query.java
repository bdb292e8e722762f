package dev.cellrig.drivers.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cellrig.drivers.link.Junk;
import dev.cellrig.drivers.link.Request;
import java.util.regex.Pattern;

/** A query whose reply ends with its line, at a known length, or with silence. */
final class Query implements Request<String> {
  /** A USB adapter may hold bytes back for 16 ms. */
  private static final long SURPLUS_NANOS = 20_000_000;

  private static final long SILENCE_NANOS = 50_000_000;
  private static final int LIKELY_LINE_BYTES = 128;

  /**
   * Some Rigol loads send a 0 after the newline. If it comes too late to be dropped it leads the
   * next reply, where it changes no unsigned number.
   */
  private static final Pattern STRAY_ZERO = Pattern.compile("^0(?=[-+][0-9.]|[A-Z]{2})");

  private final byte[] bytes;
  private final int length;
  private final long byteNanos;
  private final boolean line;
  private final char lineEnd;

  Query(byte[] bytes, String terminator, int length, long byteNanos) {
    this.bytes = bytes;
    this.length = length;
    this.byteNanos = byteNanos;
    line = length == 0 && !terminator.isEmpty();
    lineEnd = terminator.equals("\r") ? '\r' : '\n';
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public Effect effect() {
    return Effect.READ;
  }

  @Override
  public Framing framing() {
    return Framing.PLAIN;
  }

  @Override
  public int replyBytes() {
    return length > 0 ? length : LIKELY_LINE_BYTES;
  }

  @Override
  public Object shape() {
    return Framing.PLAIN;
  }

  @Override
  public boolean mirrored() {
    return false;
  }

  @Override
  public long closingSilenceNanos() {
    return line ? 0 : (length > 0 ? SURPLUS_NANOS : SILENCE_NANOS) + 3 * byteNanos;
  }

  @Override
  public int match(byte[] data, int from, int to) {
    if (!line) {
      return to - from >= length ? to - from : 0;
    }
    // A blank line is the second newline of an earlier reply.
    boolean blank = true;
    for (int at = from; at < to; at++) {
      // Noise must not count as the reply, or the real one would answer the next query.
      if (isNoise(data[at] & 0xFF)) {
        return 0;
      }
      if (!blank && (data[at] == '\n' || data[at] == lineEnd)) {
        return at + 1 - from;
      }
      blank &= Character.isWhitespace(data[at] & 0xFF);
    }
    return 0;
  }

  @Override
  public String decode(byte[] reply) {
    if (length > 0) {
      return new String(reply, 0, length, ISO_8859_1);
    }
    String text = new String(reply, ISO_8859_1);
    if (!line) {
      return text.trim();
    }
    return STRAY_ZERO.matcher(text.strip()).replaceFirst("");
  }

  @Override
  public String explain(byte[] junk) {
    if (new String(junk, ISO_8859_1).chars().anyMatch(Query::isNoise)) {
      return Junk.describe(junk);
    }
    return length > 0
        ? "a reply of " + junk.length + " bytes instead of " + length
        : "a reply with no end of line: " + Junk.describe(junk);
  }

  private static boolean isNoise(int c) {
    return Character.isISOControl(c) && c != '\t' && c != '\r' && c != '\n';
  }
}
