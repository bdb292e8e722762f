package dev.cellrig.rig.control;

/**
 * What a person tells a run in progress.
 *
 * @param prompt the number of the prompt that an answer is for, so that it can answer no later one
 * @param by {@code console} or {@code terminal}
 */
public record Order(Kind kind, int prompt, String by) {
  /** What is wanted. */
  public enum Kind {
    STOP,
    PAUSE,
    CONTINUE,
    YES,
    NO
  }
}
