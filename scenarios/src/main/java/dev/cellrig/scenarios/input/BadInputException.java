package dev.cellrig.scenarios.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. Users see its problems and never its stack trace. */
public final class BadInputException extends RuntimeException {
  private final List<Problem> problems;

  public BadInputException(Position at, String message) {
    this(List.of(new Problem(at, message)));
  }

  BadInputException(List<Problem> problems) {
    super(
        problems.stream().map(Problem::toString).collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Gives up on something whose problem has already been recorded. */
  public static BadInputException alreadyReported() {
    return new BadInputException(List.of());
  }
}
