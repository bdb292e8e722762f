package dev.cellrig.rig.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times whole import commands, through the launcher and in a 32 MB heap. */
final class ImportBenchmark {
  private static final int ROUNDS = 3;
  private static final int ROWS = 5_000_000;

  /**
   * A kind of log. Each of its rows is a format for count, seconds, volts, amperes, Ah and clock.
   */
  private record Shape(String name, String header, String row) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(
              "Battery Data Format, 5 columns",
              "Test Time / s,Voltage / V,Current / A,Surface Temperature / degC,Net Capacity / Ah",
              "%2$s,%3$s,%4$s,25.31,%5$s"),
          new Shape(
              "Arbin CSV, 14 columns with dates",
              "Data_Point,Date_Time,Test_Time(s),Step_Time(s),Step_Index,Cycle_Index,Voltage(V),Current(A),Charge_Capacity(Ah),Discharge_Capacity(Ah),Charge_Energy(Wh),Discharge_Energy(Wh),dV/dt(V/s),Aux_Temperature_1(C)",
              "%1$s,%6$s,%2$s,%2$s,1,1,%3$s,%4$s,%5$s,0,%5$s,0,1.98217E-05,25.31"));

  private final Path scratch;

  ImportBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  void print() throws IOException, InterruptedException {
    Path log = scratch.resolve("log.csv");
    System.out.println("| Log | MB | Whole command, s: median (range) | Million rows a second |");
    for (Shape shape : SHAPES) {
      write(shape, log);
      double[] seconds = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        seconds[round] = time(log);
      }
      Arrays.sort(seconds);
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f (%.2f–%.2f) | %.2f |%n",
          shape.name(),
          Files.size(log) / 1_000_000,
          seconds[ROUNDS / 2],
          seconds[0],
          seconds[ROUNDS - 1],
          ROWS / seconds[ROUNDS / 2] / 1e6);
    }
  }

  private static void write(Shape shape, Path log) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    LocalDateTime start = LocalDateTime.of(2024, 1, 15, 0, 0);
    DateTimeFormatter clock = DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm:ss.SSS", Locale.ROOT);
    try (Writer out = Files.newBufferedWriter(log)) {
      out.write(shape.header() + "\n");
      for (long row = 0; row < ROWS; row++) {
        out.write(
            shape
                .row()
                .formatted(
                    row,
                    BigDecimal.valueOf(row * 100 + random.nextInt(3), 3),
                    BigDecimal.valueOf(3_000_000 + row / 5 + random.nextInt(100), 6),
                    BigDecimal.valueOf(1_000_000 + random.nextInt(1000), 6),
                    BigDecimal.valueOf(row * 28, 6),
                    clock.format(start.plusNanos(row * 100_000_000))));
        out.write('\n');
      }
    }
  }

  private double time(Path log) throws IOException, InterruptedException {
    Path out = scratch.resolve("out.bdf.csv");
    ProcessBuilder builder =
        new ProcessBuilder("./cellrig", "import", log.toString(), "--out", out.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", "-Xmx32m");
    long start = System.nanoTime();
    int code = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (code != 0) {
      throw new IllegalStateException(builder.command() + " gave exit " + code);
    }
    Files.delete(out);
    return seconds;
  }
}
