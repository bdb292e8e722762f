package dev.cellrig.scenarios.input;

/** A place in a user's input. Lines and columns count from 1; line 0 means the input as a whole. */
public record Position(String file, int line, int column) {

  /** An input without lines, such as a flag, or a file as a whole. */
  public static Position of(String input) {
    return new Position(input, 0, 0);
  }

  /** The place that many columns further right. */
  public Position plus(int columns) {
    return line == 0 ? this : new Position(file, line, column + columns);
  }

  /** The place without the file's folder, for records that go to other machines. */
  public String brief() {
    return new Position(file.replaceFirst(".*[/\\\\]", ""), line, column).toString();
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
