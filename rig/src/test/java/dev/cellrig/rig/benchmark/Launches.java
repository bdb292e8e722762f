package dev.cellrig.rig.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole commands through the launcher. */
final class Launches {
  private static final int ROUNDS = 5;

  private Launches() {}

  /** The median of five, with their range. */
  static String median(String... arguments) throws IOException, InterruptedException {
    double[] times = new double[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      times[i] = seconds(arguments);
    }
    Arrays.sort(times);
    return String.format(
        Locale.ROOT, "%.2f s (%.2f–%.2f)", times[ROUNDS / 2], times[0], times[ROUNDS - 1]);
  }

  static double seconds(String... arguments) throws IOException, InterruptedException {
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
