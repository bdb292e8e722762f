package dev.cellrig.rig.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What became of the bench of a run that left no result. */
final class Aftermath {
  private static final int TAIL_BYTES = 1 << 16;

  private Aftermath() {}

  /** Whether the events end with a bench that read back as off. In any doubt they do not. */
  static boolean isConfirmedOff(Path events) {
    boolean off = false;
    try (InputStream in = Files.newInputStream(events)) {
      in.skipNBytes(Math.max(0, Files.size(events) - TAIL_BYTES));
      for (String line : new String(in.readNBytes(TAIL_BYTES), UTF_8).lines().toList()) {
        off = after(off, line);
      }
      return off;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean after(boolean off, String line) {
    try {
      Event event = Json.MAPPER.readValue(line, Event.class);
      return event instanceof Event.SwitchedOff switched
          ? switched.state().isConfirmed()
          : off && (event instanceof Event.Timed || event instanceof Event.RunEnded);
    } catch (JacksonException e) {
      return false;
    }
  }
}
