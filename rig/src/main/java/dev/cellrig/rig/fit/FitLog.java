package dev.cellrig.rig.fit;

import dev.cellrig.fixtures.fit.Gaps;
import dev.cellrig.fixtures.fit.Recording;
import dev.cellrig.fixtures.fit.Start;
import dev.cellrig.reports.log.Intervals;
import dev.cellrig.reports.log.LogFacts;
import dev.cellrig.reports.log.LogOptions;
import dev.cellrig.reports.log.Logs;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A log that has been read for a fit.
 *
 * @param recordedSoc at its first row, if it is a run's record; otherwise NaN
 */
public record FitLog(
    Path path, Recording recording, LogFacts facts, double recordedSoc, List<String> notes) {

  /** Reads a log whole. */
  public static FitLog read(
      Path path, LogOptions options, double capacityCoulombs, double assumedCelsius)
      throws IOException {
    Recording recording = new Recording(path.toString(), assumedCelsius);
    Intervals intervals = new Intervals(capacityCoulombs);
    List<Double> firstSoc = new ArrayList<>();
    LogFacts facts =
        Logs.read(
            path,
            options,
            new RecordSink() {
              @Override
              public void sample(double[] sample) {
                intervals.accept(sample);
                if (firstSoc.isEmpty()) {
                  firstSoc.add(sample[Signal.SOC.slot()]);
                }
                recording.add(
                    intervals.seconds(),
                    sample[Signal.VOLTAGE.slot()],
                    sample[Signal.CURRENT.slot()],
                    sample[Signal.TEMPERATURE.slot()],
                    intervals.isBridged() ? intervals.amps() : Double.NaN);
              }

              @Override
              public void event(Event event) {}
            });
    List<String> warnings = new ArrayList<>(facts.warnings());
    if (!facts.signals().contains(Signal.CHARGE)) {
      Gaps.warning(recording, capacityCoulombs).ifPresent(warnings::add);
    }
    List<String> notes = new ArrayList<>();
    if (!recording.hasTemperature()) {
      notes.add(
          "it has no temperature, so it is taken to be at "
              + Display.of(assumedCelsius, Dimension.TEMPERATURE)
              + "; --temperature gives another");
    }
    if (intervals.bridges() > 0) {
      notes.add(
          "the Ah counter bridges "
              + intervals.bridges()
              + (intervals.bridges() == 1 ? " gap" : " gaps")
              + " in its rows");
    }
    return new FitLog(
        path,
        recording,
        new LogFacts(facts.format(), facts.rows(), facts.signals(), facts.notes(), warnings),
        firstSoc.stream().findFirst().orElse(Double.NaN),
        notes);
  }

  /** Its start, where the user or the log itself states it. */
  public Optional<Start> start(Optional<Double> given) {
    return given
        .map(soc -> new Start(soc, "as --soc says"))
        .or(
            () ->
                Optional.of(new Start(recordedSoc, "as its record says"))
                    .filter(start -> Double.isFinite(start.soc())));
  }
}
