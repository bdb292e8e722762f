package dev.cellrig.rig.guardian;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.BenchFile;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.rig.live.BenchLocks;
import dev.cellrig.rig.live.LiveBench;
import dev.cellrig.scenarios.input.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The guardian itself. It reads the run's heartbeats from its standard input. When they stop, it
 * ends the run's process, switches the bench off, and keeps the instruments' locks until that is
 * confirmed.
 */
public final class GuardianProcess {
  // With a beat every 0.1 s, this leaves most of a second of the promised two for switching off.
  private static final long SILENCE_MILLIS = 1100;
  private static final long RETRY_MILLIS = 500;
  private static final long POLL_MILLIS = 10;
  private static final long SIMULATED_PATIENCE_NANOS = 10_000_000_000L;
  private static final String PIPE_CLOSED = "";

  private final Optional<ProcessHandle> owner;
  private final Bench bench;
  private final RunFolder folder;
  private final BenchLocks locks;
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private double lastBeatSeconds;

  private GuardianProcess(String[] args) throws IOException {
    this.owner = ProcessHandle.of(Long.parseLong(args[0]));
    this.bench = BenchFile.named(args[1]);
    this.folder = new RunFolder(Path.of(args[2]));
    this.locks = new BenchLocks(bench.stations());
  }

  /** Takes the owner's process id, the bench and the run's folder. */
  public static void main(String[] args) {
    // A signal that is meant for the whole job must not end the guardian before its work is done.
    CompletableFuture<Void> done = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(done::join));
    try {
      new GuardianProcess(args).watch();
    } catch (IOException | InterruptedException | RuntimeException e) {
      System.out.println(e.getMessage());
    } finally {
      done.complete(null);
      Runtime.getRuntime().halt(0);
    }
  }

  private void watch() throws IOException, InterruptedException {
    if (!locks.takeForGuardian()) {
      throw new IOException("another guardian has this bench");
    }
    boolean simulated = bench.simulated() || locks.isSimulated();
    // Made now, so that when it is needed there is little left to load.
    LiveBench first = new LiveBench(bench.stations());
    Daemons.create("cellrig-pipe", this::listen).start();
    System.out.println(Guardian.READY);
    System.out.flush();
    if (!heard.take().equals(Guardian.ARM)) {
      return;
    }
    String last = heard.poll(SILENCE_MILLIS, TimeUnit.MILLISECONDS);
    while (last != null && last.matches("-?[0-9].*")) {
      lastBeatSeconds = Double.parseDouble(last);
      last = heard.poll(SILENCE_MILLIS, TimeUnit.MILLISECONDS);
    }
    if (Guardian.DISMISS.equals(last)) {
      return;
    }
    // A run that hands over has closed its links, and is writing its report.
    boolean handedOver = Guardian.TAKE_OVER.equals(last);
    if (!handedOver) {
      endOwner();
    }
    switchOff(first, !handedOver, simulated);
  }

  private void listen() {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(heard::add);
    } finally {
      heard.add(PIPE_CLOSED);
    }
  }

  /** A hung owner holds the ports, and might wake up and switch on again. */
  private void endOwner() {
    owner.ifPresent(ProcessHandle::destroyForcibly);
    try {
      locks.awaitOwnerGone(300);
    } catch (IOException e) {
      // Switching off must not depend on a lock file; it tries again while a port is still held.
    }
  }

  private void switchOff(LiveBench first, boolean record, boolean simulated)
      throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    for (LiveBench live = first; ; live = new LiveBench(bench.stations())) {
      CompletableFuture<SafeState> off = live.switchOff();
      while (!off.isDone()) {
        // "cellrig safe" takes over, and needs the instruments to itself.
        if (live != first && locks.isStopRequested()) {
          return;
        }
        Thread.sleep(POLL_MILLIS);
      }
      SafeState state = off.join();
      live.release(state);
      live.close();
      if (record && (live == first || state.isConfirmed())) {
        note(state);
      }
      boolean simulatorGone =
          simulated && System.nanoTime() - startNanos > SIMULATED_PATIENCE_NANOS;
      if (state.isConfirmed() || simulatorGone || locks.isStopRequested()) {
        return;
      }
      Thread.sleep(RETRY_MILLIS);
    }
  }

  private void note(SafeState state) {
    try {
      folder.append(new Event.SwitchedOff(lastBeatSeconds, "guardian", state));
    } catch (IOException | BadInputException e) {
      // The record then shows a bench that is not confirmed off, which errs on the safe side.
    }
  }
}
