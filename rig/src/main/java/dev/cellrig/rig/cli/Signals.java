package dev.cellrig.rig.cli;

import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns SIGINT, SIGTERM and SIGHUP into an orderly stop. The JVM would exit with 128 plus the
 * signal as soon as its hooks return, so the hook waits for the command's own exit code.
 */
final class Signals {
  private static final long PATIENCE_SECONDS = 60;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();
  private static final AtomicReference<@Nullable Consumer<String>> HANDLER =
      new AtomicReference<>();

  private static volatile int codeIfStuck;
  private static volatile boolean came;

  private Signals() {}

  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Signals::onShutdown, "cellrig-signal"));
  }

  /** From now on a signal calls {@code stop} with a reason, and waits for the command to return. */
  static void onSignal(Consumer<String> stop, boolean benchMayBeOn) {
    codeIfStuck = benchMayBeOn ? RunResult.NOT_CONFIRMED_OFF : Verdict.ABORTED.exitCode();
    HANDLER.set(stop);
  }

  /** Whether a signal has asked the program to end. */
  static boolean came() {
    return came;
  }

  static void exit(int code) {
    EXIT_CODE.complete(code);
    System.exit(code);
  }

  private static void onShutdown() {
    came = true;
    Consumer<String> stop = HANDLER.get();
    int aborted = Verdict.ABORTED.exitCode();
    if (stop == null) {
      EXIT_CODE.complete(aborted);
    } else if (!EXIT_CODE.isDone()) {
      stop.accept("the run was stopped by a signal");
    }
    Runtime.getRuntime()
        .halt(EXIT_CODE.completeOnTimeout(codeIfStuck, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
  }
}
