package dev.cellrig.api;

import dev.cellrig.scenarios.promise.Promised;

/**
 * A file, a name or a value cannot be used, and nothing was switched on. This is the command's exit
 * code 2. The message has a line for each problem, as {@code file:line:column: cause; mend}.
 */
@Promised
public final class InvalidInputException extends RuntimeException {
  InvalidInputException(String message) {
    super(message);
  }
}
