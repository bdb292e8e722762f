package dev.cellrig.scenarios.input;

/** One thing to say about an input: where, the cause and, if one is known, the likely mend. */
public record Problem(Position at, String message) {

  @Override
  public String toString() {
    return at + ": " + message;
  }
}
