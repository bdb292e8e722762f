package dev.cellrig.rig.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prints the figures of docs/performance.md. Run it from the root of a checkout. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("cellrig-benchmark");
    try {
      List<String> wanted =
          args.length == 0
              ? List.of("virtual", "round-trips", "live", "import", "fit", "history", "console")
              : List.of(args);
      for (String name : wanted) {
        switch (name) {
          case "virtual" -> new VirtualBenchmark(scratch).print();
          case "round-trips" -> new RoundTripBenchmark(scratch).print();
          case "live" -> new LiveBenchmark(scratch).print();
          case "import" -> new ImportBenchmark(scratch).print();
          case "fit" -> new FitBenchmark(scratch).print();
          case "console" -> new LiveBenchmark(scratch).printWatched();
          case "history" -> new HistoryBenchmark(scratch).print();
          default ->
              throw new IllegalArgumentException(
                  "choose among virtual, round-trips, live, import, fit, history and console");
        }
        System.out.println();
      }
    } finally {
      Folders.delete(scratch);
    }
  }
}
