package dev.cellrig.reports.study;

import dev.cellrig.reports.log.LogFacts;
import dev.cellrig.reports.log.LogOptions;
import dev.cellrig.reports.log.Logs;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What a first pass over a log shows. Reading it through also finds any fault before work begins.
 */
public final class Survey {
  private final NetCharge net;
  private final double[] first = Signal.emptySample();
  private final LogFacts facts;
  private double lastSeconds = Double.NaN;
  private double longestIntervalSeconds;
  private double firstCelsius = Double.NaN;
  private double peakCoulombs;
  private double deepestCoulombs;
  private double fullCoulombs;

  /** Reads the log. The capacity may be NaN. */
  public Survey(Path log, LogOptions options, double capacityCoulombs) throws IOException {
    net = new NetCharge(capacityCoulombs);
    facts = Logs.read(log, options, RecordSink.ofSamples(this::accept));
  }

  private void accept(double[] sample) {
    double seconds = sample[Signal.TIME.slot()];
    if (Double.isNaN(lastSeconds)) {
      System.arraycopy(sample, 0, first, 0, first.length);
    } else {
      longestIntervalSeconds = Math.max(longestIntervalSeconds, seconds - lastSeconds);
    }
    lastSeconds = seconds;
    if (!isWhole(first) && isWhole(sample)) {
      first[Signal.VOLTAGE.slot()] = sample[Signal.VOLTAGE.slot()];
      first[Signal.CURRENT.slot()] = sample[Signal.CURRENT.slot()];
    }
    if (Double.isNaN(firstCelsius)) {
      firstCelsius = sample[Signal.TEMPERATURE.slot()];
    }
    net.accept(sample);
    peakCoulombs = Math.max(peakCoulombs, net.coulombs());
    if (peakCoulombs - net.coulombs() > deepestCoulombs) {
      deepestCoulombs = peakCoulombs - net.coulombs();
      fullCoulombs = peakCoulombs;
    }
  }

  private static boolean isWhole(double[] sample) {
    return !Double.isNaN(sample[Signal.VOLTAGE.slot()] + sample[Signal.CURRENT.slot()]);
  }

  public LogFacts facts() {
    return facts;
  }

  /** A signal's value in the first row; for voltage and current, in the first that has both. */
  public double first(Signal signal) {
    return first[signal.slot()];
  }

  /** The device's first temperature in any row; NaN if it was never logged. */
  public double firstCelsius() {
    return firstCelsius;
  }

  /** From the first row to the last. */
  public double seconds() {
    return lastSeconds - first(Signal.TIME);
  }

  public double longestIntervalSeconds() {
    return longestIntervalSeconds;
  }

  boolean hasCurrent() {
    return facts.signals().contains(Signal.CURRENT);
  }

  double peakAmps() {
    return net.peakAmps();
  }

  long bridges() {
    return net.bridges();
  }

  /** The largest fall of the net charge from a peak to a later trough. */
  double deepestCoulombs() {
    return deepestCoulombs;
  }

  /** The net charge at that peak. */
  double fullCoulombs() {
    return fullCoulombs;
  }
}
