package dev.cellrig.scenarios.table;

import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/**
 * The rows of a delimited text. CSV libraries make a string of every cell, and give up at the stray
 * quotes that preambles have; this leaves the cells in its buffer, and takes such a quote as text.
 */
public final class DelimitedRows extends Rows {
  private final TextLines lines;
  private char separator;
  private char[] unquoted = {};
  private int[] offsets = new int[64];

  /** A space as the separator stands for any run of spaces. */
  public DelimitedRows(String file, Reader in, char separator) {
    this.lines = new TextLines(file, in);
    this.separator = separator;
  }

  @Override
  public boolean next() throws IOException {
    while (lines.next()) {
      separateBy(separator);
      if (!isEmpty(0) || filled() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Parts this row again, and those after it, by another separator. */
  public void separateBy(char other) {
    separator = other;
    if (!lines.hasQuotes() && separator != ' ') {
      splitPlain();
      return;
    }
    unquoted = unquoted.length < lines.length() ? new char[2 * lines.length()] : unquoted;
    splitQuoted(lines.chars(), lines.start(), lines.start() + lines.length());
    // A spreadsheet that took each line for one cell saves it in quotes.
    if (separator != ' ' && filled() == 1 && text(0).indexOf(separator) >= 0) {
      char[] line = Arrays.copyOf(unquoted, end(0));
      splitQuoted(line, 0, line.length);
    }
  }

  private void splitPlain() {
    char[] line = lines.chars();
    char mark = separator;
    int from = lines.start();
    int end = from + lines.length();
    begin(line);
    for (int at = from; at < end; at++) {
      if (line[at] == mark) {
        add(from, at);
        from = at + 1;
      }
    }
    add(from, end);
  }

  private void splitQuoted(char[] line, int start, int end) {
    begin(unquoted);
    int out = 0;
    for (int at = start; at <= end; at++) {
      while (at < end && isPadding(line[at]) && (line[at] != separator || separator == ' ')) {
        at++;
      }
      offsets = size() == offsets.length ? Arrays.copyOf(offsets, 2 * size()) : offsets;
      offsets[size()] = at - start;
      int from = out;
      int closing = at < end && line[at] == '"' ? closingQuote(line, at + 1, end) : -1;
      if (closing >= 0) {
        for (at++; at < closing; at += line[at] == '"' ? 2 : 1) {
          unquoted[out++] = line[at];
        }
        at++;
      }
      while (at < end && line[at] != separator) {
        unquoted[out++] = line[at++];
      }
      add(from, out);
    }
  }

  private static int closingQuote(char[] line, int from, int end) {
    for (int at = from; at < end; at++) {
      if (line[at] == '"' && (++at == end || line[at] != '"')) {
        return at - 1;
      }
    }
    return -1;
  }

  @Override
  public Position at(int cell) {
    if (cell >= size()) {
      return lines.at(lines.length());
    }
    return lines.at(
        lines.hasQuotes() || separator == ' ' ? offsets[cell] : start(cell) - lines.start());
  }

  @Override
  public boolean isUnfinished() {
    return lines.isUnfinished();
  }

  @Override
  public boolean endsText() {
    return lines.isLast();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
