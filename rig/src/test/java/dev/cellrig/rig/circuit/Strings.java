package dev.cellrig.rig.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.util.Arrays;
import java.util.stream.Stream;

/** Benches of {@link LinearCell}s, which a lab's folder holds as cell.yaml, and runs on them. */
final class Strings {
  static final String SWITCHED =
      "series: [a, b]\nswitched: all\ncharger: { current: 1 A, voltage: 5 V }";

  private Strings() {}

  /** An exact run from half full, on two cells called a and b. */
  static Ran run(Lab lab, String circuit, String scenario, String... options) {
    String bench =
        lab.file(
            "bench.yaml",
            "devices: { a: { file: cell.yaml }, b: { file: cell.yaml } }\ncircuit:\n"
                + circuit.indent(2));
    return lab.record(
        Stream.concat(
                Stream.of(
                    lab.file("test.yaml", scenario), "--bench", bench, "--soc", "50%", "--exact"),
                Stream.of(options))
            .toArray(String[]::new));
  }

  /** A scenario that is recorded at 10 Hz. */
  static String scenario(String steps, String checks) {
    return "sample: 10 Hz\nsteps:\n" + steps.indent(2) + "checks:\n" + checks.indent(2);
  }

  static String scenario(String steps) {
    return scenario(steps, "- max(time) > 0 s");
  }

  static double at(Ran ran, String device, double seconds, String header) {
    int row = Arrays.binarySearch(ran.seconds(), seconds);
    assertThat(row).as("the row at %s s", seconds).isNotNegative();
    return ran.column(device, header)[row];
  }
}
