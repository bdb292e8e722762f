package dev.cellrig.scenarios.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;

/** Turns a file's bytes into text with {@code \n} line ends, however an editor saved it. */
public final class Decoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Decoding() {}

  /** The encoding of a file that is too long to hold, told from its first bytes. */
  public static Charset ofStart(byte[] start) {
    Charset charset = charset(start);
    CoderResult result =
        charset
            .newDecoder()
            .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false);
    return charset.equals(UTF_8) && result.isError() ? WESTERN : charset;
  }

  /** A whole file's text. What had to be assumed is noted. */
  public static String text(byte[] bytes, String file, Problems problems) {
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    String decoded = tidy(text.flip().toString());
    if (!result.isError()) {
      return decoded;
    }
    Position at = endOf(decoded, file);
    // Valid multi-byte text elsewhere shows a damaged file, or a code page that is not Western.
    if (!charset.equals(UTF_8)
        || new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != 0xFFFD)) {
      throw new BadInputException(
          at, "this is not valid " + charset.name() + " text; save the file again as UTF-8");
    }
    problems.note(at, "this is not UTF-8, so the file was read as Windows-1252");
    return tidy(new String(bytes, WESTERN));
  }

  /** Told by the byte-order mark, or else by the zero bytes of a first ASCII letter. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
      return UTF_16LE;
    }
    return head >>> 16 == 0xFEFF || bytes[0] == 0 ? UTF_16BE : UTF_8;
  }

  private static String tidy(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // Old DOS tools end a file with Ctrl-Z.
    if (start < end && text.charAt(end - 1) == 0x1A) {
      end--;
    }
    return text.substring(start, end)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Position endOf(String text, String file) {
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return new Position(file, line, text.length() - text.lastIndexOf('\n'));
  }
}
