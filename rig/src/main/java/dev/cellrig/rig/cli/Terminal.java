package dev.cellrig.rig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.rig.engine.Status;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Display;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The person at the terminal: a progress line, and prompts. Without a terminal it is silent. */
final class Terminal implements Operator, AutoCloseable {
  private static final long REDRAW_MILLIS = 100;
  private static final int WIDTH = 79;
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private final PrintWriter out;
  private final BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));

  // A terminal can block its writer (Ctrl-S), so it is never written from the event loop.
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("cellrig-terminal"));
  private volatile @Nullable Status latest;
  private boolean closed;
  private @Nullable CompletableFuture<Optional<String>> typing;

  Terminal(PrintWriter out) {
    this.out = out;
    if (isInteractive()) {
      var unused =
          thread.scheduleWithFixedDelay(this::redraw, 0, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /**
   * Java has no console once the output is piped, so the launcher says if there is a terminal all
   * the same. From Java 22 to 24 there is a console even without one, and a method to tell.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isInteractive() {
    Console console = System.console();
    if (Boolean.getBoolean("cellrig.terminal")) {
      return true;
    }
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  @Override
  public void show(Status status) {
    latest = status;
  }

  @Override
  public CompletableFuture<Optional<Boolean>> ask(String question) {
    if (!isInteractive()) {
      return Operator.ABSENT.ask(question);
    }
    CompletableFuture<Optional<Boolean>> answer = new CompletableFuture<>();
    thread.execute(() -> prompt(question, answer));
    return answer;
  }

  /** Whoever asked completes the answer if it comes from elsewhere. */
  private void prompt(String question, CompletableFuture<Optional<Boolean>> answer) {
    while (!answer.isDone()) {
      // A line that came too late for its own question answers no other.
      CompletableFuture<Optional<String>> line =
          typing == null || typing.isDone() ? nextLine() : typing;
      typing = line;
      draw("");
      out.print(Spelling.oneLine(question) + " [yes/no] ");
      out.flush();
      CompletableFuture.anyOf(line, answer).join();
      if (!line.isDone()) {
        out.println("(answered elsewhere)");
      } else if (line.join().map(text -> text.matches("(?i)y|yes|n|no")).orElse(true)) {
        answer.complete(line.join().map(text -> text.matches("(?i)y.*")));
      }
    }
  }

  /** The next line that is typed; empty at the input's end. */
  CompletableFuture<Optional<String>> nextLine() {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return Optional.ofNullable(in.readLine()).map(String::strip);
          } catch (IOException e) {
            return Optional.empty();
          }
        },
        task -> Daemons.create("cellrig-keyboard", task).start());
  }

  private void redraw() {
    Status status = latest;
    if (status != null) {
      draw(
          String.format(
              Locale.ROOT,
              "%-17s %7.3f V %8.3f A %5.1f %%  %s",
              Display.duration(status.seconds()),
              status.volts(),
              status.amps(),
              100 * status.soc(),
              (status.paused() ? "PAUSED: " : "") + Spelling.oneLine(status.step())));
    }
  }

  private synchronized void draw(String line) {
    if (!closed) {
      out.print(frame(line, System.getenv("TERM")));
      out.flush();
    }
  }

  /** What overwrites the line. Were it to wrap in a narrow window, each redraw would scroll. */
  static String frame(String line, @Nullable String term) {
    String text = "\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r";
    return term == null || term.equals("dumb") ? text : WRAP_OFF + text + WRAP_ON;
  }

  @Override
  public synchronized void close() {
    if (isInteractive()) {
      draw("");
    }
    closed = true;
    thread.shutdown();
  }
}
