package dev.cellrig.rig.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times {@code fit} on a 100,000-row record of the virtual LG cell, whose model needs all the
 * fitter's physics.
 */
final class FitBenchmark {
  private static final int ROUNDS = 5;

  /** 1C in and 3C out by turns, so that few rows can be thinned away. */
  private static final String BUSY =
      """
      sample: 10 Hz
      steps:
        - repeat: 770
          steps: [Discharge at 3C for 2 s, Charge at 1C to 4.2 V for 2 s, Rest for 9 s]
      checks: [min(voltage) > 2.8 V]
      """;

  private final Path scratch;

  FitBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  void print() throws IOException, InterruptedException {
    String run = scratch.resolve("busy").toString();
    seconds("run", Files.writeString(scratch.resolve("busy.yaml"), BUSY).toString(), "--out", run);
    double[] times = new double[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      times[i] =
          seconds(
              "fit",
              run,
              "--capacity",
              "2.78Ah",
              "--force",
              "--out",
              scratch.resolve("fitted.yaml").toString());
    }
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "fit of 100,000 rows: %.2f s (%.2f–%.2f)%n",
        times[ROUNDS / 2],
        times[0],
        times[ROUNDS - 1]);
  }

  private static double seconds(String... arguments) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of("./cellrig"), Stream.of(arguments)).toList();
    long start = System.nanoTime();
    int code =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (code != 0) {
      throw new IllegalStateException(command + " gave exit " + code);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
