package dev.cellrig.rig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.rig.control.Child;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The console of {@code run --watch}. It is a process of its own, so that no viewer shares a heap
 * with the ticks.
 */
final class Watching implements AutoCloseable {
  // Long enough for an open page to fetch the verdict.
  private static final long LINGER_SECONDS = 3;

  private final Process console;

  /** Returns once it listens. */
  Watching(Path run, int port, PrintWriter err) throws IOException {
    Path folder = run.toRealPath();
    console =
        Child.program(
                List.of(
                    "serve",
                    "--port=" + port,
                    "--runs=" + folder.getParent(),
                    "--only=" + folder.getFileName()),
                "run")
            .redirectErrorStream(true)
            .start();
    String said =
        Objects.toString(console.inputReader(UTF_8).readLine(), "the console did not start");
    if (!said.contains("://")) {
      console.destroy();
      throw new BadInputException(Position.of("--watch"), said);
    }
    err.println(said);
    err.flush();
  }

  /** Keeps the page up after the run, for as long as a person at the terminal wants it. */
  void linger(Terminal terminal, PrintWriter err) {
    CompletableFuture<String> end = new CompletableFuture<>();
    Signals.onSignal(end::complete, false);
    if (Terminal.isInteractive()) {
      err.println("Press Enter to close the console.");
      err.flush();
      var unused = terminal.nextLine().thenRun(() -> end.complete(""));
    } else {
      var unused = end.completeOnTimeout("", LINGER_SECONDS, TimeUnit.SECONDS);
    }
    CompletableFuture.anyOf(end, console.onExit()).join();
  }

  @Override
  public void close() {
    console.destroy();
  }
}
