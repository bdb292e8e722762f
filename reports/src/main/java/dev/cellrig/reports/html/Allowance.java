package dev.cellrig.reports.html;

import java.util.List;

/**
 * How much of the users' texts and lists a page may show. All such text goes through here.
 *
 * @param characters the most of one text
 * @param items the most of one list
 * @param points the most of one line in an analysis's chart
 */
record Allowance(int characters, int items, int points) {
  static final Allowance FULL = new Allowance(1000, 500, 2000);

  /** Escaping can make a text six times as large, so a page tries these until one fits. */
  static final List<Allowance> GENEROUS_FIRST =
      List.of(
          FULL,
          new Allowance(250, 500, 600),
          new Allowance(100, 250, 300),
          new Allowance(40, 250, 100),
          new Allowance(30, 20, 40));

  private static final int BRIEF_CHARACTERS = 160;
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  /** The text cut to length, with a visible sign for each character that HTML cannot carry. */
  String text(String text) {
    return cut(text, characters);
  }

  /** The same for places where a long text would push the verdict or a plot out of sight. */
  String brief(String text) {
    return cut(text, Math.min(characters, BRIEF_CHARACTERS));
  }

  /** The most items of a list that is tiresome beyond {@code readable}. */
  int itemsUpTo(int readable) {
    return Math.min(items, readable);
  }

  private static String cut(String text, int most) {
    StringBuilder shown = new StringBuilder();
    text.codePoints().limit(most).map(Allowance::visible).forEach(shown::appendCodePoint);
    return text.codePointCount(0, text.length()) > most ? shown + "…" : shown.toString();
  }

  private static int visible(int character) {
    if (character == '\n' || character == '\r' || character == '\t') {
      return character;
    }
    if (character < ' ') {
      return CONTROL_PICTURES + character;
    }
    boolean unfit =
        Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE;
    return unfit ? REPLACEMENT : character;
  }
}
