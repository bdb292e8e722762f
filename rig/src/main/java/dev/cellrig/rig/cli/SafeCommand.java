package dev.cellrig.rig.cli;

import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.live.BenchLocks;
import dev.cellrig.rig.live.LiveBench;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "safe",
    description = {
      "Switches every instrument of a bench off, and reads that back.",
      "It overrides the lock: a run that has the bench is stopped. Exits with 0 if all are confirmed off, and with 5 if not."
    })
final class SafeCommand implements Callable<Integer> {
  // Until then the holder is switching off itself, and a second client would only get in its way.
  private static final long USUALLY_STOPS_WITHIN_MILLIS = 2000;
  private static final long RUN_STOPS_WITHIN_MILLIS = 8000;

  @Spec private CommandSpec spec;
  @Mixin private BenchOption option;

  @Override
  public Integer call() {
    List<Station> stations = option.read().stations();
    Signals.onSignal(message -> {}, true);
    PrintWriter out = spec.commandLine().getOut();
    boolean free = true;
    try (BenchLocks locks = new BenchLocks(stations)) {
      if (locks.isInUse()) {
        out.println("A run has this bench; stopping it.");
        // It stops within a tenth of a second, and must not switch on again after this has switched
        // off.
        locks.requestStop();
        if (!locks.awaitFree(USUALLY_STOPS_WITHIN_MILLIS)) {
          switchOff(stations, false);
          free = locks.awaitFree(RUN_STOPS_WITHIN_MILLIS);
        }
      }
    } catch (IOException e) {
      spec.commandLine()
          .getErr()
          .println(
              "note: the locks cannot be used ("
                  + FileFailure.cause(e)
                  + "), so a run may still have this bench");
    }
    SafeState state = switchOff(stations, free);
    state
        .instruments()
        .forEach(
            off ->
                out.printf(
                    "%-13s %s%n",
                    off.instrument(),
                    off.confirmed()
                        ? "off"
                        : "NOT CONFIRMED OFF: " + Spelling.oneLine(off.detail())));
    if (!state.isConfirmed() || !free) {
      Summary.warnNotOff(
          spec.commandLine().getErr(),
          free
              ? state.doubts() + ". Nothing is trying to switch it off any more."
              : "a run still holds it, and may switch it on again");
      return RunResult.NOT_CONFIRMED_OFF;
    }
    out.println("The bench is confirmed off.");
    return 0;
  }

  private static SafeState switchOff(List<Station> stations, boolean release) {
    try (LiveBench bench = new LiveBench(stations)) {
      SafeState state = bench.switchOff().join();
      if (release) {
        bench.release(state);
      }
      return state;
    }
  }
}
