package dev.cellrig.reports.html;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** JSON that can stand inside a script element, whatever its strings hold. */
final class ScriptJson {
  private static final ObjectMapper JSON = new ObjectMapper();

  private ScriptJson() {}

  /** Numbers that are not finite become strings, such as {@code "NaN"}. */
  static String of(Object value) {
    try {
      // Only "<" can end the element or open a comment, and JSON has it nowhere but in strings.
      return JSON.writeValueAsString(value)
          .replace("<", "\\u003c")
          .replace("\u2028", "\\u2028")
          .replace("\u2029", "\\u2029");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
