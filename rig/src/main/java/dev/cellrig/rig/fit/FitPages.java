package dev.cellrig.rig.fit;

import static java.util.Objects.requireNonNull;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.fixtures.fit.Agreement;
import dev.cellrig.fixtures.fit.Fit;
import dev.cellrig.fixtures.fit.Start;
import dev.cellrig.fixtures.model.Model;
import dev.cellrig.fixtures.model.Spread;
import dev.cellrig.reports.html.FitPage;
import dev.cellrig.reports.html.Plot;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.ratings.Basis;
import dev.cellrig.scenarios.ratings.Range;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses what a fit's report shows. */
final class FitPages {
  private static final int CURVE_POINTS = 101;
  private static final double PULSE_SECONDS = 10;
  private static final double STEADY_SECONDS = 300;

  private FitPages() {}

  static FitPage of(Fit fit, List<FitLog> logs, Device device) {
    Map<Signal, Range> supported = device.basis().supported();
    return new FitPage(
        device.name(),
        Basis.SIGNALS.stream()
            .map(
                signal ->
                    signal.label().replace("soc", "SOC")
                        + " "
                        + requireNonNull(supported.get(signal)).describe(signal.dimension()))
            .collect(Collectors.joining(", ")),
        fit.notes(),
        IntStream.range(0, logs.size())
            .mapToObj(i -> log(logs.get(i), fit.starts().get(i), device))
            .toList(),
        curves(device),
        fit.deviceFile());
  }

  private static FitPage.Log log(FitLog log, Start start, Device device) {
    Agreement run = new Agreement(log.recording(), device.model(), start.soc());
    return new FitPage.Log(
        Position.of(log.path().toString()).brief(),
        Display.of(start.soc(), Dimension.FRACTION) + " SOC, " + start.why(),
        "%s RMS over its %s rows; 99 %% are within %s"
            .formatted(
                Display.of(run.rmsVolts(), Dimension.VOLTAGE, 3),
                run.rows(),
                Display.of(run.p99Volts(), Dimension.VOLTAGE, 3)),
        Stream.of(log.facts().warnings(), log.facts().notes(), log.notes())
            .flatMap(List::stream)
            .toList(),
        List.of(
            new Plot(
                "Voltage",
                "Time",
                "h",
                "V",
                List.of(
                    new Plot.Line("Measured", false, run.rows(), run::hours, run::volts),
                    new Plot.Line("Model", false, run.rows(), run::hours, run::modelVolts))),
            new Plot(
                "Measured less model",
                "Time",
                "h",
                "mV",
                List.of(
                    new Plot.Line(
                        "Error",
                        false,
                        run.rows(),
                        run::hours,
                        row -> 1000 * (run.volts(row) - run.modelVolts(row)))))));
  }

  private static List<Plot> curves(Device device) {
    Range soc = requireNonNull(device.basis().supported().get(Signal.SOC));
    Range celsius = requireNonNull(device.basis().supported().get(Signal.TEMPERATURE));
    double[] temperatures =
        celsius.high() - celsius.low() > 12
            ? new double[] {celsius.low() + 2, celsius.high() - 2}
            : new double[] {Math.rint((celsius.low() + celsius.high()) / 2)};
    IntToDoubleFunction at =
        i -> soc.low() + (Math.min(1, soc.high()) - soc.low()) * i / (CURVE_POINTS - 1);
    Model model = device.model();
    double oneC = device.ratings().capacityCoulombs() / 3600;
    List<Plot.Line> rest = new ArrayList<>();
    List<Plot.Line> resistance = new ArrayList<>();
    for (double t : temperatures) {
      String label = Display.of(t, Dimension.TEMPERATURE);
      rest.add(
          new Plot.Line(
              label,
              false,
              CURVE_POINTS,
              i -> 100 * at.applyAsDouble(i),
              i -> model.restVolts(at.applyAsDouble(i), t)));
      for (double seconds : new double[] {PULSE_SECONDS, STEADY_SECONDS}) {
        resistance.add(
            new Plot.Line(
                label + ", " + Display.duration(seconds),
                false,
                CURVE_POINTS,
                i -> 100 * at.applyAsDouble(i),
                i -> {
                  // The load ends at this state of charge, so that the fall of the rest voltage is
                  // no part of it.
                  double end = at.applyAsDouble(i);
                  Model.State state = model.start(end + seconds / 3600, Spread.NONE);
                  double volts = 0;
                  for (int step = 0; step < 20; step++) {
                    volts = state.advance(-oneC, seconds / 20, t);
                  }
                  return 1000 * (model.restVolts(end, t) - volts) / oneC;
                }));
      }
    }
    return List.of(
        new Plot("Open-circuit voltage", "State of charge", "%", "V", rest),
        new Plot(
            "Resistance at the end of a 1C discharge", "State of charge", "%", "mΩ", resistance));
  }
}
