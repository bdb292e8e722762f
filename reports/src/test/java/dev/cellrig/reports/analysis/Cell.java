package dev.cellrig.reports.analysis;

import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes the record of a cell with a linear OCV, R0 and one RC branch, from its closed form. */
final class Cell {
  static final double AMPS_1C = 2;
  static final double COULOMBS = 7200;
  static final double R0_OHMS = 0.03;
  static final double R1_OHMS = 0.02;
  static final double TAU_SECONDS = 20;
  static final double SLOPE_VOLTS = 1.2;
  static final Subject RATED = new Subject(COULOMBS, 3.0, 4.2, 0.02);
  static final Subject UNKNOWN = new Subject(Double.NaN, Double.NaN, Double.NaN, 0.02);

  final List<double[]> samples = new ArrayList<>();
  private double seconds;
  private double soc;
  private double branchVolts;
  private double coulombs;
  private double volts;

  Cell(double soc) {
    this.soc = soc;
    step(0, 0);
  }

  static double ocvVolts(double soc) {
    return 3 + SLOPE_VOLTS * soc;
  }

  /** The voltage step over the current step, so long after leaving equilibrium. */
  static double ohms(double seconds) {
    return R0_OHMS
        + R1_OHMS * -Math.expm1(-seconds / TAU_SECONDS)
        + SLOPE_VOLTS * seconds / COULOMBS;
  }

  double soc() {
    return soc;
  }

  Cell rest(double forSeconds) {
    return load(0, forSeconds, Math.min(10, forSeconds));
  }

  Cell pulse(double amps, double forSeconds) {
    return load(amps, forSeconds, 0.1);
  }

  Cell load(double amps, double forSeconds, double everySeconds) {
    long rows = Math.max(1, Math.round(forSeconds / everySeconds));
    for (long row = 0; row < rows; row++) {
      step(amps, forSeconds / rows);
    }
    return this;
  }

  Cell until(double amps, double limitVolts, double everySeconds) {
    do {
      step(amps, everySeconds);
    } while ((limitVolts - volts) * amps > 0);
    return this;
  }

  /** A charge that holds 4.2 V once it gets there. */
  Cell taper(double amps, double forSeconds, double everySeconds) {
    for (long row = 0; row < Math.round(forSeconds / everySeconds); row++) {
      double openVolts = ocvVolts(soc) + branchVolts * Math.exp(-everySeconds / TAU_SECONDS);
      step(Math.max(0, Math.min(amps, (4.2 - openVolts) / ohms(everySeconds))), everySeconds);
    }
    return this;
  }

  /** Lets the cell lose charge that no meter sees. */
  Cell leak(double share) {
    soc -= share;
    return this;
  }

  private void step(double amps, double forSeconds) {
    seconds += forSeconds;
    coulombs += amps * forSeconds;
    soc += amps * forSeconds / COULOMBS;
    branchVolts += (amps * R1_OHMS - branchVolts) * -Math.expm1(-forSeconds / TAU_SECONDS);
    volts = ocvVolts(soc) + amps * R0_OHMS + branchVolts;
    double[] sample = Signal.emptySample();
    sample[Signal.TIME.slot()] = seconds;
    sample[Signal.VOLTAGE.slot()] = volts;
    sample[Signal.CURRENT.slot()] = amps;
    sample[Signal.SOC.slot()] = soc;
    sample[Signal.CHARGE.slot()] = coulombs;
    sample[Signal.TEMPERATURE.slot()] = 25;
    // The model has 10 mΩ more, so that a test can tell its columns from the measured ones.
    sample[Signal.MODEL_VOLTAGE.slot()] = volts + 0.01 * amps + 0.001;
    samples.add(sample);
  }

  /** Keeps only time, voltage and current. */
  Cell bare() {
    for (Signal signal :
        List.of(Signal.SOC, Signal.CHARGE, Signal.TEMPERATURE, Signal.MODEL_VOLTAGE)) {
      samples.forEach(sample -> sample[signal.slot()] = Double.NaN);
    }
    return this;
  }

  Cell noisy(Random random, double sigmaVolts, double sigmaAmps) {
    for (double[] sample : samples) {
      sample[Signal.VOLTAGE.slot()] += sigmaVolts * random.nextGaussian();
      sample[Signal.CURRENT.slot()] += sigmaAmps * random.nextGaussian();
    }
    return this;
  }

  /** Delays one signal by a row. */
  Cell lagging(Signal signal) {
    for (int row = samples.size() - 1; row > 0; row--) {
      samples.get(row)[signal.slot()] = samples.get(row - 1)[signal.slot()];
    }
    return this;
  }

  /** Drops the rows after one time, up to and with another. */
  Cell unlogged(double fromSeconds, double toSeconds) {
    int time = Signal.TIME.slot();
    samples.removeIf(
        sample -> sample[time] > fromSeconds + 1e-6 && sample[time] < toSeconds + 1e-6);
    return this;
  }

  List<Row> analyse(String name, Subject subject) {
    return Row.of(name, subject, samples);
  }
}
