package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.Random;

/** The record of a 13-hour pulse test on a 2 Ah cell with a linear OCV and one RC pair. */
final class PulseRecord {
  private final Traces traces = new Traces();
  private final Random noise = new Random(1);
  private final double[] sample = Signal.emptySample();
  private final double extraOhms;
  private double seconds;
  private double soc = 1;
  private double rcVolts;
  private double rise;
  private long step;

  private PulseRecord(double extraOhms) {
    this.extraOhms = extraOhms;
  }

  /** The traces of a cell whose resistance exceeds its model's by so much when it is empty. */
  static Traces of(double extraOhms) {
    PulseRecord record = new PulseRecord(extraOhms);
    for (int level = 0; level < 10; level++) {
      record.step("Rest for 1 hour", 0, 3600, 10);
      record.step("Discharge at 2C for 10 s or until 3.0 V", -4, 10, 0.1);
      record.step("Rest for 40 s", 0, 40, 0.1);
      record.step("Charge at 1.5C for 10 s or until 4.2 V", level == 0 ? 0.4 : 3, 10, 0.1);
      record.step("Discharge at C/3 for 17 minutes", -0.63, 1020, 10);
    }
    return record.traces;
  }

  private void step(String text, double amps, double duration, double period) {
    double start = seconds;
    List<String> tags = amps != 0 && duration == 10 ? List.of("pulse") : List.of();
    traces.accept(new Event.StepStarted(start, ++step, text, "hppc.yaml:1:1", tags));
    for (int i = 1; i <= Math.round(duration / period); i++) {
      seconds = start + i * period;
      soc += amps * period / 7200;
      rcVolts += (amps * 0.02 - rcVolts) * (1 - Math.exp(-period / 10));
      rise += (amps * amps * 2 - rise) * (1 - Math.exp(-period / 400));
      double model = 3 + 1.2 * soc + amps * 0.03 + rcVolts;
      sample[Signal.TIME.slot()] = seconds;
      sample[Signal.STEP.slot()] = (double) step;
      sample[Signal.CURRENT.slot()] = amps;
      sample[Signal.MODEL_VOLTAGE.slot()] = model;
      sample[Signal.VOLTAGE.slot()] =
          model + amps * extraOhms * (1 - soc) + 0.0003 * noise.nextGaussian();
      sample[Signal.MODEL_TEMPERATURE.slot()] = 25 + rise;
      sample[Signal.TEMPERATURE.slot()] = 25 + rise * 1.1 + 0.02 * noise.nextGaussian();
      sample[Signal.AMBIENT.slot()] = 25;
      traces.accept(sample);
    }
    traces.accept(
        new Event.StepEnded(seconds, step, "duration", "after " + Display.duration(duration)));
  }
}
