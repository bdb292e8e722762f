package dev.cellrig.rig.cli;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Identity;
import dev.cellrig.drivers.control.Instrument;
import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.esmc.BoardState;
import dev.cellrig.drivers.esmc.Relays;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.live.BenchLocks;
import dev.cellrig.rig.live.Failures;
import dev.cellrig.rig.live.LiveBench;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "probe",
    description = {
      "Shows who each instrument of a bench is and what it reads, and switches nothing on.",
      "Exits with 0 if all are as the bench file says, with 2 if one is another model, and with 3 if one does not answer or has a fault."
    })
final class ProbeCommand implements Callable<Integer> {
  private static final double NO_VOLTAGE_SHARE = 0.05;

  @Spec private CommandSpec spec;
  @Mixin private BenchOption option;

  @Override
  public Integer call() throws IOException {
    Bench file = option.read();
    PrintWriter out = spec.commandLine().getOut();
    int code = 0;
    try (BenchLocks locks = new BenchLocks(file.stations());
        LiveBench bench = new LiveBench(file.stations())) {
      locks.takeForRun("process " + ProcessHandle.current().pid() + ", probing");
      out.println(
          Spelling.oneLine(file.name())
              + (file.simulated() || locks.isSimulated() ? " (simulated)" : ""));
      for (Station station : file.stations()) {
        out.printf(
            "%n%s: %s at %s%n",
            station.name(),
            Spelling.oneLine(station.profile().name()),
            Spelling.oneLine(station.address().toString()));
        code = Math.max(code, probe(file, station, bench.instrument(station), out));
      }
    }
    return code;
  }

  private static int probe(Bench file, Station station, Instrument instrument, PrintWriter out) {
    Limits limits = file.limitsFor(station);
    try {
      Identity identity = instrument.identify().join();
      line(out, "identity", identity.text().isEmpty() ? "it has none to give" : identity.text());
      identity.mismatches().forEach(why -> line(out, "MISMATCH", why));
      if (!identity.mismatches().isEmpty()) {
        return Main.BAD_INPUT;
      }
      // A meter must be told what to measure, and has nothing to switch on.
      if (station.kind() == InstrumentProfile.Kind.METER) {
        instrument.prepare(limits).join();
      }
      Measurement measured = instrument.measure().join();
      show(out, station, measured, limits, isBehindContactor(file, station));
      measured.fault().ifPresent(fault -> line(out, "FAULT", fault));
      return measured.fault().isPresent() ? Verdict.ERROR.exitCode() : 0;
    } catch (CompletionException e) {
      line(out, "FAILED", Failures.describe(e) + Failures.advice(station.address(), e));
      return Verdict.ERROR.exitCode();
    }
  }

  private static boolean isBehindContactor(Bench file, Station station) {
    return station.kind().drives()
        && file.wirings().stream()
            .anyMatch(
                wiring ->
                    wiring.stations().contains(station)
                        && !wiring.all(InstrumentProfile.Kind.RELAY).isEmpty());
  }

  private static void show(
      PrintWriter out,
      Station station,
      Measurement measured,
      Limits limits,
      boolean behindContactor) {
    if (!Double.isNaN(measured.volts())) {
      // An idle charger has nothing on it, and its noise may read below zero.
      boolean suits =
          station.role() == Station.Role.CHARGER
              || limits.breach(measured.volts(), Double.NaN, Double.NaN) == null;
      String doubt =
          behindContactor && Math.abs(measured.volts()) < NO_VOLTAGE_SHARE * limits.maxVolts()
              ? ", as it should be while the contactor is open"
              : ", outside the device's limits: check the leads and their polarity";
      line(
          out,
          "voltage",
          Display.of(measured.volts(), Dimension.VOLTAGE, 5) + (suits ? "" : doubt));
    }
    if (!Double.isNaN(measured.amps())) {
      line(out, "current", Display.of(measured.amps(), Dimension.CURRENT));
    }
    if (!Double.isNaN(measured.celsius())) {
      line(out, "temperature", Display.of(measured.celsius(), Dimension.TEMPERATURE));
    }
    if (station.profile().point("output").isPresent()) {
      line(out, "output", measured.on() ? "ON; \"cellrig safe\" switches it off" : "off");
    }
    if (station.kind() == InstrumentProfile.Kind.ESMC
        && measured.status().values().stream().noneMatch(value -> value.isNaN())) {
      BoardState board = BoardState.of(station.profile(), measured.status());
      line(
          out,
          "relays",
          board.contacts() == 0
              ? "all open"
              : Relays.describe(board.contacts()) + " CLOSED; \"cellrig safe\" opens them");
      if (board.failed() != 0) {
        line(
            out,
            "failed",
            "the " + Relays.describe(board.failed()) + " relay did not follow its coil");
      }
    } else if (station.kind() == InstrumentProfile.Kind.BMS) {
      station.profile().status().stream()
          .filter(point -> measured.status().containsKey(point.name()))
          .forEach(
              point ->
                  out.printf(
                      "  %-16s %s%n",
                      point.name(),
                      point.coding().show(requireNonNull(measured.status().get(point.name())))));
    }
  }

  private static void line(PrintWriter out, String label, String text) {
    out.printf("  %-12s %s%n", label, Spelling.oneLine(text));
  }
}
