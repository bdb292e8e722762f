package dev.cellrig.scenarios.input;

import java.util.function.IntFunction;

/** A piece of the user's text that knows where each of its characters came from. */
public final class Text {
  private final String value;
  private final IntFunction<Position> places;
  private final String remark;

  /**
   * Text with its own map from offsets to places.
   *
   * @param remark added to every error in it, to say what was put in for parameters
   */
  public Text(String value, IntFunction<Position> places, String remark) {
    this.value = value;
    this.places = places;
    this.remark = remark;
  }

  /** Text that stands on one line from {@code start} on. */
  public static Text of(String value, Position start) {
    return new Text(value, start::plus, "");
  }

  public String value() {
    return value;
  }

  public Position start() {
    return places.apply(0);
  }

  /** The place of the character at an offset. */
  public Position at(int offset) {
    return places.apply(offset);
  }

  /** The part between two offsets. */
  public Text part(int from, int to) {
    return new Text(value.substring(from, to), offset -> places.apply(from + offset), remark);
  }

  /** An error at an offset, to be thrown. */
  public BadInputException error(int offset, String message) {
    return new BadInputException(at(offset), message + remark);
  }

  /** An error about the text as a whole, to be thrown. */
  public BadInputException error(String message) {
    return error(0, message);
  }

  @Override
  public String toString() {
    return value;
  }
}
