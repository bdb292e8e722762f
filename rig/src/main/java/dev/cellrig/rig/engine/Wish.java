package dev.cellrig.rig.engine;

/**
 * Whether a person wants the run paused.
 *
 * @param by where that was said, for the record
 */
public record Wish(boolean paused, String by) {
  public static final Wish NONE = new Wish(false, "");
}
