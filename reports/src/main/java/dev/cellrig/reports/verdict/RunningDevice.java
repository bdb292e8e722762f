package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.signals.Signal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds up {@link DeviceTotals} as the samples stream by. */
final class RunningDevice {
  private final Roster.Member member;
  private final int base;
  private final int modeSlot;
  private final RunningTotals totals;
  private final double[] secondsByCode = new double[Route.values().length];
  private double endSoc = Double.NaN;
  private double squares;
  private double seconds;
  private double worstVolts = Double.NaN;

  private RunningDevice(Roster roster, int index) {
    member = roster.members().get(index);
    base = Roster.base(index);
    modeSlot = roster.slot(member.id() + ".mode");
    totals = new RunningTotals(base);
  }

  static RunningDevice[] of(Roster roster) {
    return IntStream.range(0, roster.members().size())
        .mapToObj(i -> new RunningDevice(roster, i))
        .toArray(RunningDevice[]::new);
  }

  /** Takes a sample that stands for the {@code weightSeconds} before it. */
  void add(double[] sample, double weightSeconds) {
    totals.add(sample);
    endSoc = sample[base + Signal.SOC.slot()];
    double error =
        Math.abs(sample[base + Signal.VOLTAGE.slot()] - sample[base + Signal.MODEL_VOLTAGE.slot()]);
    if (!Double.isNaN(error)) {
      squares += error * error * weightSeconds;
      seconds += weightSeconds;
      worstVolts = worstVolts > error ? worstVolts : error;
    }
    if (modeSlot >= 0 && sample[modeSlot] >= 0 && sample[modeSlot] < secondsByCode.length) {
      secondsByCode[(int) sample[modeSlot]] += weightSeconds;
    }
  }

  DeviceTotals totals() {
    Map<Route, Double> modes = new EnumMap<>(Route.class);
    if (modeSlot >= 0) {
      Arrays.stream(Route.values())
          .forEach(mode -> modes.put(mode, Responses.toMicros(secondsByCode[mode.code()])));
    }
    return new DeviceTotals(
        member, totals.totals(), endSoc, Math.sqrt(squares / seconds), worstVolts, modes);
  }
}
