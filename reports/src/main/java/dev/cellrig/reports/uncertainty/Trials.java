package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.Meter;
import dev.cellrig.reports.uncertainty.Budget.Cause;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Every trial of a record, side by side, and the budgets that follow from them. */
final class Trials {
  // The scatter's effect is the RMS over so many patterns of signs, which finds it to about 7 %.
  private static final int PATTERNS = 64;
  // Below this share of a value, a change is the rounding of doubles scaled up.
  private static final double ROUNDING = 1e-9;

  private final List<ErrorSource> sources;
  private final List<Trial> trials = new ArrayList<>();
  private final boolean metered;
  private final double[] copy;
  private double lastSeconds = Double.NaN;

  Trials(List<Question> questions, Manifest manifest, Scope scope, List<Event> events) {
    this.metered = !manifest.meters().isEmpty();
    this.copy = manifest.roster().emptySample();
    Map<ErrorSource, List<Question>> reached = new LinkedHashMap<>();
    for (Question question : questions) {
      ErrorSource.of(manifest, question).stream()
          .filter(source -> source.size() > 0)
          .forEach(
              source -> reached.computeIfAbsent(source, key -> new ArrayList<>()).add(question));
    }
    this.sources = List.copyOf(reached.keySet());
    reached.forEach(
        (source, asked) -> {
          // On one row at a time, scatter does no more than an offset.
          List<Question> overRows =
              asked.stream().filter(question -> question.check().timed() == null).toList();
          for (int draw = 0; draw < PATTERNS; draw++) {
            if (draw < 2) {
              trials.add(
                  new Trial(
                      new Disturbance(source, Cause.OFFSET, draw), asked, manifest, scope, events));
            }
            if (draw < 2 && source.meter().upTo() > 0) {
              trials.add(
                  new Trial(
                      new Disturbance(source, Cause.GAIN, draw), asked, manifest, scope, events));
            }
            if (!overRows.isEmpty()) {
              trials.add(
                  new Trial(
                      new Disturbance(source, Cause.SCATTER, draw),
                      overRows,
                      manifest,
                      scope,
                      events));
            }
          }
        });
  }

  void sample(double[] sample) {
    double seconds = Double.isNaN(lastSeconds) ? 0 : sample[Signal.TIME.slot()] - lastSeconds;
    lastSeconds = sample[Signal.TIME.slot()];
    System.arraycopy(sample, 0, copy, 0, copy.length);
    for (Trial trial : trials) {
      trial.sample(sample, seconds, copy);
    }
  }

  void finish(Map<String, List<double[]>> rows) {
    trials.forEach(trial -> trial.finish(rows));
  }

  /** Whether the check passes under every error that was tried. */
  boolean allPass(Question question) {
    return trials.stream()
        .filter(trial -> trial.tries(question))
        .allMatch(trial -> trial.verdict(question) == Verdict.PASS);
  }

  /**
   * A stated accuracy bounds gain, offset and scatter together, and does not say how they share it.
   * The share that does most harm gives all of it to one of them, so each meter counts once, with
   * that one.
   *
   * @param magnitude that of the value, or zero
   */
  Budget budget(Question question, double magnitude, ToDoubleFunction<Trial> shift) {
    List<Budget.Part> parts = new ArrayList<>();
    for (ErrorSource source : sources) {
      Function<Cause, DoubleStream> shifts =
          cause ->
              trials.stream()
                  .filter(
                      trial ->
                          trial.disturbance.source.equals(source)
                              && trial.disturbance.cause == cause
                              && trial.tries(question))
                  .mapToDouble(shift);
      double offset = shifts.apply(Cause.OFFSET).max().orElse(0);
      double gain = shifts.apply(Cause.GAIN).max().orElse(0);
      double scatter =
          Math.sqrt(shifts.apply(Cause.SCATTER).map(one -> one * one).average().orElse(0));
      double steady = Math.max(offset, gain);
      double most = Math.max(steady, scatter);
      if (!Double.isFinite(most)) {
        return new Budget(List.of(), false);
      }
      Meter meter = source.meter();
      Dimension dimension = Meter.errorDimension(meter.quantity());
      Cause cause =
          offset >= most * (1 - ROUNDING)
              ? Cause.OFFSET
              : gain >= scatter ? Cause.GAIN : Cause.SCATTER;
      double calibration = meter.calibration().uncertainty();
      parts.add(
          new Budget.Part(
              source.reading(),
              meter.instrument(),
              cause,
              new Quantity(meter.accuracy(), dimension),
              most * meter.accuracy() / source.size() / Budget.RECTANGULAR));
      parts.add(
          new Budget.Part(
              source.reading(),
              meter.instrument(),
              Cause.CALIBRATION,
              new Quantity(calibration, dimension),
              steady * calibration / source.size() / Budget.COVERAGE));
    }
    return new Budget(
        parts.stream().filter(part -> part.standard() > ROUNDING * Math.abs(magnitude)).toList(),
        metered);
  }
}
