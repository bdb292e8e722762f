package dev.cellrig.rig.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosedFormsTest {
  // A stop is seen within a second, in which 1 A moves this much of the cell's 1 Ah and 1 V.
  private static final double ONE_READING = 1 / 3600.0;

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void hppcFindsTheCellsResistanceAndPowerAtEachLevel() {
    lab.device(LinearCell.with("rc: [{ r: 20 mΩ, tau: 5 s }]"));

    Ran run = lab.record("hppc", "--device", lab.path("cell.yaml"), "--exact");

    List<JsonNode> pulses = new ArrayList<>();
    run.result().at("/analyses/hppc/pulses").forEach(pulses::add);
    assertThat(run.exit()).isZero();
    assertThat(pulses).hasSize(20);
    for (int level = 0; level < 10; level++) {
      JsonNode pulse = pulses.get(2 * level);
      double soc = pulse.get("soc").asDouble();
      assertThat(soc).isCloseTo(1 - level / 10.0, within(ONE_READING + 1e-7));
      assertThat(pulse.get("ocv_v").asDouble()).isCloseTo(3 + soc, within(1e-6));
      assertThat(pulse.get("r0_ohm").asDouble()).isCloseTo(ohmsAfter(0.1), within(2e-6));
      assertThat(pulse.get("r10_ohm").asDouble()).isCloseTo(ohmsAfter(10), within(2e-6));
      assertThat(pulse.get("discharge_power_w").asDouble())
          .isCloseTo(3 * soc / ohmsAfter(10), withinPercentage(0.01));
    }
    // A regeneration pulse tapers near full, so take one from the middle.
    JsonNode regen = pulses.get(11);
    double ocv = 3 + regen.get("soc").asDouble();
    assertThat(regen.get("ocv_v").asDouble()).isCloseTo(ocv, within(2e-6));
    assertThat(regen.get("regen_power_w").asDouble())
        .isCloseTo(4 * (4 - ocv) / ohmsAfter(10), withinPercentage(0.01));
  }

  @Test
  void capacityFindsTheChargeAndEnergyBetweenTheTaperAndTheCutOff() {
    // With 50 mΩ the cut-off would fall exactly on a reading, and rounding would choose.
    lab.device(LinearCell.withResistance("52 mΩ"));

    Ran run = lab.record("capacity", "--device", lab.path("cell.yaml"), "--exact");

    // The charge ends 2.6 mV short of 4 V, at C/20, and the discharge 52 mV short of 3 V.
    double ah = 0.9974 - 0.052;
    double outWh = ah * (3.9454 + 3) / 2;
    double inWh = 0.896 * (3.104 + 4) / 2 + 0.0494 * 4;
    JsonNode cycles = run.result().at("/analyses/capacity/cycles");
    assertThat(cycles).hasSize(3);
    JsonNode cycle = cycles.get(2);
    assertThat(cycle.get("discharge_ah").asDouble()).isCloseTo(ah, within(ONE_READING));
    assertThat(cycle.get("soh").asDouble()).isCloseTo(ah, within(ONE_READING));
    assertThat(cycle.get("discharge_energy_wh").asDouble())
        .isCloseTo(outWh, within(4 * ONE_READING));
    assertThat(cycle.get("coulombic_efficiency").asDouble()).isCloseTo(1, within(ONE_READING));
    assertThat(cycle.get("energy_efficiency").asDouble())
        .isCloseTo(outWh / inWh, within(2 * ONE_READING));
  }

  /** The series resistance, the branch's rise, and the fall of the open-circuit voltage. */
  private static double ohmsAfter(double seconds) {
    return LinearCell.OHMS + 0.02 * (1 - Math.exp(-seconds / 5)) + seconds / LinearCell.FARADS;
  }
}
