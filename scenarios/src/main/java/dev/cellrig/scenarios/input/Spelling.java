package dev.cellrig.scenarios.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words for error messages: quoting what the user wrote, and guessing what they meant. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 16;

  private Spelling() {}

  /** The user's text in quotes, shortened and without control characters. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return '"' + oneLine(cut) + '"';
  }

  /** The text with a space for each control character, so that it cannot steer a terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** The end of a message about an unknown word: the nearest known one, or else all of them. */
  public static String suggest(String word, Collection<String> known) {
    return suggest(word, known, MOST_LISTED);
  }

  /** The same, listing at most so many. */
  public static String suggest(String word, Collection<String> known, int mostListed) {
    Optional<String> nearest = nearest(word, known);
    if (nearest.isPresent()) {
      return "; did you mean " + quote(nearest.get()) + "?";
    }
    if (known.isEmpty()) {
      return "; there is none here";
    }
    return "; use one of: "
        + known.stream().limit(mostListed).collect(Collectors.joining(", "))
        + (known.size() > mostListed ? ", …" : "");
  }

  /** The known word that this one is most likely a slip for. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    // Any letter is one edit from any other.
    int allowed = word.length() < 2 ? 0 : Math.max(1, word.length() / 3);
    return known.stream()
        .filter(candidate -> Math.abs(candidate.length() - word.length()) <= allowed)
        .filter(candidate -> distance(word, candidate) <= allowed)
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)));
  }

  /** Edit distance without regard to case, in which a swap of neighbours is one edit. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
