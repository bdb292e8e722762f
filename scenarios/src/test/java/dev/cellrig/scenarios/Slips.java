package dev.cellrig.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.input.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Random slips of the hand in a text. */
public final class Slips {
  private static final List<String> PIECES =
      List.of(
          " ", "\n", "\t", "-", "- ", ":", ": ", ",", ";", ".", "#", "$", "${", "{", "}", "[", "]",
          "(", ")", "\"", "'", "\\", "\"\\U", "&a ", "*a", "!", "%", "|", ">", "<", "=", "/", "*",
          "?", "0", "9", "e99", "1e999", "C", "m", "°", "Ω", "İ", "🔋", " or ", " until ", " for ",
          " not ", "[]", "{}", "---\n");

  private Slips() {}

  /** The text after one to three insertions, deletions, replacements or copies. */
  public static String in(String text, SplittableRandom random) {
    StringBuilder result = new StringBuilder(text);
    for (int n = random.nextInt(1, 4); n > 0; n--) {
      int from = random.nextInt(result.length() + 1);
      int to = Math.min(result.length(), from + random.nextInt(1, 7));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(4)) {
        case 0 -> result.insert(from, piece);
        case 1 -> result.delete(from, to);
        case 2 -> result.replace(from, to, piece);
        default -> result.insert(random.nextInt(result.length() + 1), result.substring(from, to));
      }
    }
    return result.toString();
  }

  /** The result, or nothing after a refusal that has a place and a cause. Any other end fails. */
  public static <T> Optional<T> readOrRefused(String input, Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (BadInputException e) {
      assertThat(e.problems())
          .as("%s", input)
          .isNotEmpty()
          .allMatch(
              p ->
                  p.at().line() > 0
                      && p.at().column() > 0
                      && !p.message().isBlank()
                      && !p.message().contains("Exception"));
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new AssertionError("neither read nor refused:\n" + input, e);
    }
  }
}
