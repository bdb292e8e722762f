package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  private static final double AMPS = -2.1;

  /** 50 s of load and 150 s of rest on 90 mΩ + (40 mΩ ∥ C), with 1 mV of noise if asked. */
  private static Row identify(double restVolts, double tau, int hertz, boolean noisy) {
    Random random = new Random(1);
    List<double[]> samples = new ArrayList<>();
    for (int i = 0; i <= 200 * hertz; i++) {
      double seconds = (double) i / hertz;
      double amps = i > 0 && seconds <= 50 ? AMPS : 0;
      double branch =
          AMPS
              * 0.04
              * -Math.expm1(-Math.min(50, seconds) / tau)
              * Math.exp(-Math.max(0, seconds - 50) / tau);
      double[] sample = Signal.emptySample();
      sample[Signal.TIME.slot()] = seconds;
      sample[Signal.CURRENT.slot()] = amps;
      sample[Signal.VOLTAGE.slot()] =
          restVolts + 0.09 * amps + branch + (noisy ? 1e-3 * random.nextGaussian() : 0);
      samples.add(sample);
    }
    List<Row> rows = Row.of("recovery", Cell.UNKNOWN, samples);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  /** The ends of the ranges that Lashway measured, and his damaged cell. He had Cp within 8 %. */
  @ParameterizedTest
  @CsvSource({"0.2, 0, 3", "3.9, 0, 3", "14.3, 0, 3", "21, 1, 6", "57, 1, 6"})
  void thePublishedTimeConstantsAreFoundInNoise(double tau, int leadAcid, int cells) {
    identify(12.4, tau, 200, true)
        .has("tau", tau, 0.01 * tau)
        .has("cp", tau / 0.04, 0.02 * tau / 0.04)
        .has("error", 1e-3, 3e-5)
        .has("lead_acid", leadAcid)
        .has("lithium_ion", 1 - leadAcid)
        .has("cells", cells);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, 1})
  void aShortPulseOfEitherSignGivesTheWholeCircuit(double amps) {
    Cell cell = new Cell(0.5).pulse(amps, 10).load(0, 150, 0.1);

    cell.analyse("recovery", Cell.RATED)
        .get(0)
        .has("start", 10)
        .has("duration", 150)
        .has("current", amps)
        .has("voltage", Cell.ocvVolts(cell.soc()), 1e-6)
        .has("tau", Cell.TAU_SECONDS, 0.005)
        .has("r0", Cell.R0_OHMS, 1e-6)
        .has("rp", Cell.R1_OHMS, 2e-6)
        .has("cp", 1000, 0.3);
  }

  @Test
  void rowsThatStraddleThePulsesEndChangeLittle() {
    Cell cell =
        new Cell(0.5).pulse(-2, 50).pulse(-0.2, 0.1).load(0, 150, 0.1).lagging(Signal.VOLTAGE);

    cell.analyse("recovery", Cell.RATED)
        .get(0)
        .has("r0", Cell.R0_OHMS, 3e-4)
        .has("rp", Cell.R1_OHMS, 3e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2.8, NaN",
    "1, 3.7, 1",
    "1, 8.6, 2",
    "1, 16.4, 4",
    "1, 16.8, NaN",
    "30, 2.1, 1",
    "30, 6.3, 3",
    "30, 8.7, 5",
    "30, 14, NaN"
  })
  void theVoltageGivesTheCells(double tau, double volts, double cells) {
    assertThat(Double.valueOf(identify(volts, tau, 10, false).get("cells")))
        .isEqualTo(Double.valueOf(cells));
  }

  @ParameterizedTest
  @CsvSource({"0.0013, true", "0.0013, false", "0.05, false", "400, false", "1e6, true"})
  void aTimeConstantThatTheRowsCannotShowNamesNoChemistry(double tau, boolean noisy) {
    identify(12.4, tau, 20, noisy)
        .lacks("tau", "r0", "rp", "cp", "lead_acid", "lithium_ion", "cells");
  }

  @Test
  void onlyASteadyPulseBetweenRestsGivesARow() {
    Cell cell =
        new Cell(0.5)
            .pulse(-2, 10)
            .pulse(-1, 10)
            .rest(200)
            .pulse(-2, 10)
            .pulse(2, 10)
            .rest(200)
            .pulse(-2, 10)
            .rest(2)
            .pulse(-2, 10)
            .rest(200);

    assertThat(Row.column(cell.analyse("recovery", Cell.RATED), "start"))
        .containsExactly(new double[] {462}, within(1e-6));
  }
}
