package dev.cellrig.rig.console;

/** A request that is not served, with its HTTP status. */
final class Refusal extends RuntimeException {
  final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
