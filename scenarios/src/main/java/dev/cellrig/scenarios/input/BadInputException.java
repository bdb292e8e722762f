package dev.cellrig.scenarios.input;

import dev.cellrig.scenarios.promise.Internal;
import dev.cellrig.scenarios.promise.Promised;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. Users see its problems and never its stack trace. */
@Promised
public final class BadInputException extends RuntimeException {
  private final List<Problem> problems;

  @Internal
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

  @Internal
  public List<Problem> problems() {
    return problems;
  }

  /** Gives up on something whose problem has already been recorded. */
  @Internal
  public static BadInputException alreadyReported() {
    return new BadInputException(List.of());
  }
}
