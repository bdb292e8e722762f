package dev.cellrig.rig.live;

import dev.cellrig.fixtures.bench.Station;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Commands to instruments. The future of each gives what went wrong, and never fails. */
final class Commands {
  static final CompletableFuture<Optional<String>> DONE =
      CompletableFuture.completedFuture(Optional.empty());

  private static final long DEADLINE_SECONDS = 5;

  /** One that has not been sent yet. */
  interface Command {
    CompletableFuture<Optional<String>> start();

    /** This, and then the next unless this went wrong. */
    default Command then(Command next) {
      return () ->
          start()
              .thenCompose(
                  failure ->
                      failure.isPresent()
                          ? CompletableFuture.completedFuture(failure)
                          : next.start());
    }
  }

  private Commands() {}

  static CompletableFuture<Optional<String>> outcome(
      Station station, CompletableFuture<?> command) {
    return outcome(station.name() + " did not take its command", command);
  }

  static CompletableFuture<Optional<String>> outcome(
      String otherwise, CompletableFuture<?> command) {
    return command
        .orTimeout(DEADLINE_SECONDS, TimeUnit.SECONDS)
        .handle(
            (done, failure) ->
                Optional.ofNullable(failure).map(f -> otherwise + ": " + Failures.describe(f)));
  }

  /** Done when all are, or as soon as one goes wrong. */
  static CompletableFuture<Optional<String>> all(
      List<CompletableFuture<Optional<String>>> commands) {
    CompletableFuture<Optional<String>> all =
        CompletableFuture.allOf(commands.toArray(CompletableFuture<?>[]::new))
            .thenApply(
                done ->
                    commands.stream()
                        .map(CompletableFuture::join)
                        .flatMap(Optional::stream)
                        .findFirst());
    for (CompletableFuture<Optional<String>> command : commands) {
      var unused = command.thenAccept(failure -> failure.ifPresent(why -> all.complete(failure)));
    }
    return all;
  }
}
