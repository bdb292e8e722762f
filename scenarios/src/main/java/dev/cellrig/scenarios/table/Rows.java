package dev.cellrig.scenarios.table;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A cursor over the rows of a table that are not empty. Moving it makes no garbage. */
public abstract class Rows implements Closeable {
  private char[] chars = {};
  private int[] bounds = new int[128];
  private int size;

  /** Moves to the next row, if there is one. */
  public abstract boolean next() throws IOException;

  /** The place of a cell, which may lie past the row's end. */
  public abstract Position at(int cell);

  /** Whether the file ends in this row without a line end, so that the row may have been cut. */
  public abstract boolean isUnfinished();

  /** Whether nothing follows this row in a text, which may then have been cut in it. */
  public abstract boolean endsText();

  /** How many cells the row has, empty ones included. */
  public final int size() {
    return size;
  }

  /** The row's characters, in which each cell runs from {@link #start} to {@link #end}. */
  public final char[] chars() {
    return chars;
  }

  public final int start(int cell) {
    int start = cell < size ? bounds[2 * cell] : 0;
    int end = cell < size ? bounds[2 * cell + 1] : 0;
    while (start < end && isPadding(chars[start])) {
      start++;
    }
    return start;
  }

  public final int end(int cell) {
    int start = start(cell);
    int end = cell < size ? bounds[2 * cell + 1] : 0;
    while (end > start && isPadding(chars[end - 1])) {
      end--;
    }
    return end;
  }

  public final boolean isEmpty(int cell) {
    return cell >= size || start(cell) == bounds[2 * cell + 1];
  }

  /** A cell without the space around it. One past the row's end is empty. */
  public final String text(int cell) {
    return new String(chars, start(cell), end(cell) - start(cell)).replace('\u00A0', ' ');
  }

  /** How many cells there are up to the last that is not empty. */
  public final int filled() {
    int filled = size;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** A copy of those cells. */
  public final List<Text> cells() {
    return IntStream.range(0, filled()).mapToObj(i -> Text.of(text(i), at(i))).toList();
  }

  /** Begins a row whose cells lie in these characters. */
  protected final void begin(char[] row) {
    chars = row;
    size = 0;
  }

  protected final void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  /** Space, and what old tools leave about: NUL, Ctrl-Z and byte-order marks. */
  static boolean isPadding(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
  }
}
