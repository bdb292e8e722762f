package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An ideal capacitor of 25 F and 3 V behind 20 mΩ. */
class SupercapTest {
  private static final Subject RATED = new Subject(75, 1, 3, 0.0002);

  private final List<double[]> samples = new ArrayList<>();
  private double seconds;
  private double innerVolts = 3;

  private void load(double amps, double forSeconds, double everySeconds) {
    for (long row = 0; row < Math.round(forSeconds / everySeconds); row++) {
      seconds += everySeconds;
      innerVolts += amps * everySeconds / 25;
      double[] sample = Signal.emptySample();
      sample[Signal.TIME.slot()] = seconds;
      sample[Signal.VOLTAGE.slot()] = innerVolts + 0.02 * amps;
      sample[Signal.CURRENT.slot()] = amps;
      samples.add(sample);
    }
  }

  private List<Row> rows() {
    return Row.of("supercap", RATED, samples);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 1})
  void eachDischargeGivesTheCapacitanceAndResistanceAtAnyRate(double everySeconds) {
    for (int cycle = 0; cycle < 2; cycle++) {
      load(0, 10, 1);
      load(-3, 20, everySeconds);
      load(3, 20, 1);
    }
    assertThat(rows())
        .hasSize(2)
        .allSatisfy(
            row ->
                row.has("capacitance", 25).has("esr", 0.02).has("current", -3).has("complete", 1));
    rows().get(1).has("start", 60);
  }

  @Test
  void anOffsetInTheHoldIsNotTheStartOfTheDischarge() {
    load(0, 1, 1);
    load(-0.001, 10, 1);
    load(-3, 20, 0.1);
    assertThat(rows()).singleElement().satisfies(row -> row.has("start", 11).has("esr", 0.02));
  }

  @Test
  void aDischargeThatStopsAboveTheLowerVoltageHasNoFigures() {
    load(0, 1, 1);
    load(-3, 10, 0.1);
    assertThat(rows())
        .singleElement()
        .satisfies(row -> row.has("complete", 0).lacks("capacitance", "esr"));
  }

  @Test
  void aLogTooSlowForTheLineStillGivesTheCapacitance() {
    load(0, 10, 10);
    load(-0.3, 200, 10);
    assertThat(rows()).singleElement().satisfies(row -> row.has("capacitance", 25).lacks("esr"));
  }
}
