package dev.cellrig.rig.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The baselines are those that come with the measured data. */
class MeasuredFitTest {
  private static final Path DATA =
      Path.of(System.getProperty("cellrig.root"), "..", "shared", "data");
  private static final String PANASONIC = "panasonic-18650pf";
  private static final String LG = "lg-18650hg2";

  private final Lab lab;
  private int replays;

  MeasuredFitTest(@TempDir Path folder) {
    assumeTrue(Files.isDirectory(DATA), "the measured data in ../shared is absent");
    lab = new Lab(folder);
  }

  private static String log(String cell, String name) {
    return DATA.resolve(cell).resolve(name + ".csv").toString();
  }

  private Ran replay(String cell, String name, String device) {
    Path out = Path.of(lab.path("replay-" + ++replays));
    Ran ran =
        lab.command(
            "replay",
            log(cell, name),
            "--device",
            device,
            "--out",
            out.toString(),
            "--expect",
            "rms(voltage - model.voltage) <= 50 mV");
    return new Ran(ran.exit(), ran.out(), ran.err(), out);
  }

  private static double millivolts(Ran ran) {
    double[] measured = ran.volts();
    double[] model = ran.column("Model Voltage / V");
    return 1000
        * Math.sqrt(
            IntStream.range(0, model.length)
                .mapToDouble(i -> Math.pow(measured[i] - model[i], 2))
                .average()
                .orElseThrow());
  }

  @Test
  void modelsFromTheHppcTestsBeatTheBaselineAndTellAnAgedCell() {
    String panasonic = lab.path("panasonic.yaml");
    String lg = lab.path("lg.yaml");
    assertThat(
            lab.command(
                    "fit",
                    log(PANASONIC, "25C_hppc"),
                    log(PANASONIC, "10C_hppc"),
                    "--capacity",
                    "2.9Ah",
                    "--out",
                    panasonic)
                .err())
        .contains("bridges 13 gaps")
        .doesNotContain("assumed");
    assertThat(lab.command("fit", log(LG, "25C_hppc"), "--capacity", "2.78Ah", "--out", lg).exit())
        .isZero();
    Ran fresh = replay(PANASONIC, "25C_1c_discharge", panasonic);
    Ran lgAtOneC = replay(LG, "25C_1c_discharge", lg);
    double[] ratios = {
      millivolts(replay(PANASONIC, "25C_us06", panasonic)) / 27.4,
      millivolts(fresh) / 28.9,
      millivolts(replay(LG, "25C_us06", lg)) / 43.9,
      millivolts(replay(LG, "25C_la92", lg)) / 15.8,
      millivolts(lgAtOneC) / 58.5
    };
    assertThat(Arrays.stream(ratios).boxed()).allMatch(ratio -> ratio <= 1);
    assertThat(Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()))
        .isLessThanOrEqualTo(0.8);
    assertThat(fresh.exit()).isZero();
    assertThat(replay(PANASONIC, "25C_1c_discharge_aged", panasonic).exit()).isEqualTo(1);
    // The library's cells are these fits.
    assertThat(millivolts(replay(PANASONIC, "25C_1c_discharge", "panasonic-18650pf")))
        .isCloseTo(millivolts(fresh), within(0.5));
    assertThat(millivolts(replay(LG, "25C_1c_discharge", "lg-hg2")))
        .isCloseTo(millivolts(lgAtOneC), within(0.5));
  }
}
