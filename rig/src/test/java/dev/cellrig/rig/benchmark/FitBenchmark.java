package dev.cellrig.rig.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Times {@code fit} on a 100,000-row record of the virtual LG cell, whose model needs all the
 * fitter's physics.
 */
final class FitBenchmark {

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
    Launches.seconds(
        "run", Files.writeString(scratch.resolve("busy.yaml"), BUSY).toString(), "--out", run);
    System.out.println(
        "fit of 100,000 rows: "
            + Launches.median(
                "fit",
                run,
                "--capacity",
                "2.78Ah",
                "--force",
                "--out",
                scratch.resolve("fitted.yaml").toString()));
  }
}
