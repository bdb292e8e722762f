package dev.cellrig.reports.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole lines of a record's file. A last line without its end was cut short, and is left out.
 */
final class Lines implements Closeable {
  private static final int MOST_LINE_BYTES = 1 << 20;

  private final String file;
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private int number;

  Lines(Path file) throws IOException {
    this.file = file.toString();
    this.in = Files.newInputStream(file);
  }

  /** The next line that is not empty, or null after the last. */
  @Nullable String next() throws IOException {
    for (int at = start; ; at++) {
      if (at == end) {
        at -= start;
        if (!refill()) {
          return null;
        }
      }
      if (buffer[at] == '\n') {
        String line = new String(buffer, start, at - start, UTF_8).strip();
        start = at + 1;
        if (++number == 1 && line.startsWith("\uFEFF")) {
          line = line.substring(1);
        }
        if (!line.isEmpty()) {
          return line;
        }
      }
    }
  }

  private boolean refill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length && end < MOST_LINE_BYTES) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    } else if (end == buffer.length) {
      number++;
      throw error(1, "this line passes the limit of 1 MB, so the file is no record of a run");
    }
    int read = in.read(buffer, end, buffer.length - end);
    end += Math.max(0, read);
    return read > 0;
  }

  /** An error in the line that was read last. */
  BadInputException error(int column, String message) {
    return new BadInputException(new Position(file, Math.max(1, number), column), message);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
