package dev.cellrig.drivers.profile;

import org.jspecify.annotations.Nullable;

/**
 * One value in an instrument: where it is, and how it is coded.
 *
 * @param optional whether the instrument may lack it, as when only some models have it
 * @param repeatable whether writing it twice does no more than writing it once
 */
public record Point(
    String name,
    Access access,
    Coding coding,
    boolean readable,
    boolean writable,
    boolean optional,
    boolean repeatable) {

  /** Whether it holds text, and no number. */
  public boolean isText() {
    return (access instanceof Access.Registers registers && registers.type() == RawType.TEXT)
        || (access instanceof Access.Line line && line.type() == RawType.TEXT)
        || (access instanceof Access.Frame frame && frame.type() == RawType.TEXT);
  }

  // A point is known by its name, and is a key on every poll.
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && point.name.equals(name);
  }
}
