package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConservationTest {
  private static final List<String> RATES = List.of("1 Hz", "3 Hz", "7 Hz", "11 Hz");
  private static final List<String> SLOW_PERIODS = List.of("1.7 s", "13 s", "1 h");

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void theRowsCurrentsAddUpToTheCounterAndToTheChargeInTheCell() {
    SplittableRandom random = new SplittableRandom(11);
    for (int trial = 0; trial < 15; trial++) {
      StringBuilder steps = new StringBuilder();
      for (int i = 0; i < 8; i++) {
        steps.append("- %s for %s ms\n".formatted(anyLoad(random), random.nextInt(1, 20_000)));
      }
      // Every reading is a row here, and the first look under a new load is one too.
      String scenario = Lab.scenario(random.nextInt(10, 30) + " Hz", steps + "- Rest for 1 s");

      Ran run = lab.run(scenario);

      double coulombs = integral(run);
      assertThat(run.exit()).as(scenario).isZero();
      assertThat(run.last("Net Capacity / Ah") * 3600)
          .as(scenario)
          .isCloseTo(coulombs, within(1e-4));
      assertThat(run.last("State of Charge / 1")).isCloseTo(0.5 + coulombs / 3600, within(1e-7));
      assertThat(run.last("Voltage / V")).isCloseTo(3.5 + coulombs / 3600, within(1e-6));
    }
  }

  @Test
  void constantCurrentsLeaveTheChargeThatWasAskedForAtAnySamplingRate() {
    SplittableRandom random = new SplittableRandom(12);
    for (int trial = 0; trial < 15; trial++) {
      StringBuilder steps = new StringBuilder();
      double coulombs = 0;
      for (int i = 0; i < 8; i++) {
        int milliamps = random.nextInt(1, 2000);
        int millis = random.nextInt(1, 40_000);
        boolean charges = random.nextBoolean();
        List<String> samples = random.nextBoolean() ? RATES : SLOW_PERIODS;
        steps.append(
            "- { do: %s at %s mA for %s ms, sample: %s }\n"
                .formatted(
                    charges ? "Charge" : "Discharge",
                    milliamps,
                    millis,
                    samples.get(random.nextInt(samples.size()))));
        coulombs += (charges ? 1e-6 : -1e-6) * milliamps * millis;
      }

      Ran run = lab.steps(steps.toString());

      assertThat(integral(run)).as("%s", steps).isCloseTo(coulombs, within(1e-6));
      assertThat(run.last("Net Capacity / Ah")).isCloseTo(coulombs / 3600, within(1e-8));
    }
  }

  @Test
  void theCounterKeepsTheChargeOfATaperThatIsRecordedSlowly() {
    Ran run = lab.run(Lab.scenario("1 h", "- Hold at 3.55 V for 10 minutes\n- Rest for 1 s"));

    assertThat(run.last("Net Capacity / Ah"))
        .isCloseTo(run.last("Voltage / V") - 3.5, within(1e-6));
  }

  private static String anyLoad(SplittableRandom random) {
    return switch (random.nextInt(6)) {
      case 0 -> "Rest";
      case 1 -> "Charge at " + random.nextInt(1, 2000) + " mA to 3.58 V";
      case 2 -> "Discharge at " + random.nextInt(1, 4000) + " mA";
      case 3 -> "Discharge at " + random.nextInt(1, 12) + " W";
      case 4 -> "Discharge at " + random.nextInt(1, 10) + " Ω";
      default -> "Hold at " + random.nextInt(3400, 3600) + " mV";
    };
  }

  private static double integral(Ran run) {
    double[] seconds = run.seconds();
    double[] amps = run.amps();
    return IntStream.range(1, amps.length)
        .mapToDouble(row -> amps[row] * (seconds[row] - seconds[row - 1]))
        .sum();
  }
}
