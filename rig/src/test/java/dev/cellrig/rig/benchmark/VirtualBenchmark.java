package dev.cellrig.rig.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times whole commands on the virtual bench, through the launcher and in a 128 MB heap. */
final class VirtualBenchmark {
  private static final int ROUNDS = 5;

  /** A pass is 10,000 samples. */
  private static final String CYCLING =
      """
      device: nmc-cell
      params: { passes: 1 }
      start: { soc: 60 % }
      sample: 10 Hz
      steps:
        - repeat: $passes
          steps:
            - { do: Discharge at 1C for 400 s or until 3.0 V, tag: load }
            - Rest for 100 s
            - Charge at 1C to 4.2 V for 400 s
            - Rest for 100 s
      analyses: [hppc, capacity]
      checks:
        - rms(voltage - model.voltage) <= 25 mV
        - p99(abs(voltage - model.voltage)) <= 50 mV
        - { expect: min(voltage) >= 3.2 V, during: load }
        - max(temperature) <= 45 °C
      """;

  private static final String STRING =
      """
      devices: { cell: { file: nmc-cell, count: 96 } }
      circuit: { series: [cell] }
      """;

  private static final String PACK =
      """
      bench: string.yaml
      start: { soc: 60 % }
      sample: 10 Hz
      steps:
        - repeat: 6
          steps: [Discharge at 900 W for 10 min, Charge at 1C for 10 min]
      checks:
        - rms(each.voltage - each.model.voltage) <= 20 mV
      """;

  private record Timing(double commandSeconds, double runSeconds, long samples, long reportBytes) {}

  private final Path scratch;

  VirtualBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  void print() throws IOException, InterruptedException {
    String cycling = Files.writeString(scratch.resolve("cycling.yaml"), CYCLING).toString();
    Map<String, List<String>> cases = new LinkedHashMap<>();
    cases.put("run hppc", List.of("hppc"));
    cases.put("1 million samples", List.of(cycling, "--set", "passes=100"));
    cases.put("10 million samples", List.of(cycling, "--set", "passes=1000"));
    Files.writeString(scratch.resolve("string.yaml"), STRING);
    cases.put(
        "96 cells for 2 h",
        List.of(Files.writeString(scratch.resolve("pack.yaml"), PACK).toString()));
    time(List.of("hppc"));

    // The cases take turns, so that a busy spell of the machine falls on them all.
    Map<String, List<Timing>> timings = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, List<String>> entry : cases.entrySet()) {
        timings
            .computeIfAbsent(entry.getKey(), key -> new ArrayList<>())
            .add(time(entry.getValue()));
      }
    }
    System.out.println(
        "| Case | Samples | Whole command, s: median (range) | µs a sample: command, run alone | Report, MB |");
    timings.forEach(VirtualBenchmark::printRow);
  }

  private static void printRow(String name, List<Timing> timings) {
    List<Timing> sorted =
        timings.stream().sorted(Comparator.comparingDouble(Timing::commandSeconds)).toList();
    Timing median = sorted.get(ROUNDS / 2);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.2f (%.2f–%.2f) | %.2f, %.2f | %.2f |%n",
        name,
        median.samples(),
        median.commandSeconds(),
        sorted.get(0).commandSeconds(),
        sorted.get(ROUNDS - 1).commandSeconds(),
        1e6 * median.commandSeconds() / median.samples(),
        1e6 * median.runSeconds() / median.samples(),
        median.reportBytes() / 1e6);
  }

  private Timing time(List<String> arguments) throws IOException, InterruptedException {
    Path out = scratch.resolve("run");
    List<String> command = new ArrayList<>(List.of("./cellrig", "run", "--out", out.toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "-Xmx128m");
    long start = System.nanoTime();
    int code = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (code != 0) {
      throw new IllegalStateException(command + " gave exit " + code);
    }
    JsonNode timing =
        new ObjectMapper().readTree(out.resolve("result.json").toFile()).get("timing");
    long reportBytes = Files.size(out.resolve("report.html"));
    Folders.delete(out);
    return new Timing(
        seconds, timing.get("wall_s").asDouble(), timing.get("samples").asLong(), reportBytes);
  }
}
