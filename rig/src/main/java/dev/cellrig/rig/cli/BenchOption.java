package dev.cellrig.rig.cli;

import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.BenchFile;
import picocli.CommandLine.Option;

/** The {@code --bench} of the commands that need nothing else. */
final class BenchOption {
  @Option(
      names = "--bench",
      required = true,
      paramLabel = "BENCH",
      description = "A bench file, or a name from \"cellrig list\".")
  private String name = "";

  Bench read() {
    return BenchFile.named(name);
  }
}
