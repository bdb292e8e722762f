package dev.cellrig.rig.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the figures of docs/performance.md. Run it from the root of a checkout. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("cellrig-benchmark");
    try {
      new VirtualBenchmark(scratch).print();
    } finally {
      Folders.delete(scratch);
    }
  }
}
