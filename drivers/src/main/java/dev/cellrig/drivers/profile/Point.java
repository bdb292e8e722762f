package dev.cellrig.drivers.profile;

import org.jspecify.annotations.Nullable;

/**
 * One value in an instrument: where it is, and how it is coded.
 *
 * @param optional whether the instrument may refuse a write, as when only some models have the
 *     point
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
