package dev.cellrig.rig.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.BenchFile;
import dev.cellrig.fixtures.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Times live runs, each a process of its own, against simulated instruments in this one. */
final class LiveBenchmark {
  private static final int TRIPS = 100;
  private static final Simulator.Setup SETUP =
      new Simulator.Setup(0.8, 25, Optional.empty(), 1, false);

  /** The EA's own 5 ms between messages would hide what is being measured. */
  private static final String FAST_CYCLER =
      """
      extends: ea-psb
      link: { gap: 0 ms, rate: 1 kHz }
      """;

  private static final String THERMOMETER =
      """
      kind: meter
      protocol: modbus
      link: { rate: 100 Hz }
      accuracy: { temperature: 0.5 K }
      points:
        temperature: { input: 0, type: i16, scale: 0.01 K }
      """;

  private final Path scratch;
  private int runs;

  LiveBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  void print() throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("cycler.yaml"), FAST_CYCLER);
    Files.writeString(scratch.resolve("thermometer.yaml"), THERMOMETER);
    System.out.println(
        "| Case, 30 s | Ticks | Missed | Polls of each instrument | Lateness, ms: p50, p99, max | Drift, µs |");
    pace("16 instruments at 100 Hz", 15, 100);
    pace("1 instrument at 1 kHz", 0, 1000);
    System.out.println("\n| From a bad reading to off | Runs | ms: p50, p99, max |");
    trips("no gap", "cycler.yaml", TRIPS);
    trips("ea-psb, 5 ms gap", "ea-psb", TRIPS / 5);
  }

  /**
   * The same run in turn without and with viewers, so that a slow spell of the machine shows in
   * both.
   */
  void printWatched() throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("cycler.yaml"), FAST_CYCLER);
    System.out.println(
        "| Case, 30 s | Ticks | Missed | Polls of each instrument | Lateness, ms: p50, p99, max | Drift, µs |");
    for (int round = 0; round < 2; round++) {
      pace("100 Hz, unwatched", 0, 100);
      try (Viewers viewers = new Viewers(scratch, "live-" + (runs + 1))) {
        pace("100 Hz, 20 viewers", 0, 100);
        System.out.println(viewers.account());
      }
    }
  }

  private void pace(String name, int thermometers, int hertz)
      throws IOException, InterruptedException {
    Map<String, AtomicLong> polls = new ConcurrentHashMap<>();
    Path out;
    try (Simulator simulator = Simulator.start(bench("cycler.yaml", thermometers), SETUP)) {
      simulator.upset(
          (instrument, request) -> {
            polls.computeIfAbsent(instrument, key -> new AtomicLong()).incrementAndGet();
            return Simulator.Upset.NONE;
          });
      out = run(simulator, hertz, "30 s", 0);
    }
    JsonNode timing =
        new ObjectMapper().readTree(out.resolve("result.json").toFile()).get("timing");
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | at least %d | %.2f, %.2f, %.1f | %.0f |%n",
        name,
        timing.get("ticks").asLong(),
        timing.get("missed_ticks").asLong(),
        polls.values().stream().mapToLong(AtomicLong::get).min().orElseThrow(),
        1e3 * timing.get("lateness_p50_s").asDouble(),
        1e3 * timing.get("lateness_p99_s").asDouble(),
        1e3 * timing.get("lateness_max_s").asDouble(),
        1e6 * driftSeconds(out, hertz));
  }

  /**
   * The median offset of the last tenth of the rows from the sampling grid, less that of the first
   * tenth.
   */
  private static double driftSeconds(Path out, int hertz) throws IOException {
    double[] offsets =
        Files.readAllLines(out.resolve("data/cell.bdf.csv")).stream()
            .skip(1)
            .mapToDouble(
                line -> Double.parseDouble(line.substring(0, line.indexOf(','))) % (1.0 / hertz))
            .toArray();
    int tenth = offsets.length / 10;
    return percentile(Arrays.copyOfRange(offsets, offsets.length - tenth, offsets.length), 50)
        - percentile(Arrays.copyOf(offsets, tenth), 50);
  }

  /**
   * From the arrival of the poll that gets the bad reading to that of the command, so the reply's
   * own way is included.
   */
  private void trips(String name, String profile, int count)
      throws IOException, InterruptedException {
    double[] millis = new double[count];
    for (int i = 0; i < count; i++) {
      AtomicInteger pollsWhileOn = new AtomicInteger();
      AtomicLong badNanos = new AtomicLong();
      AtomicLong offNanos = new AtomicLong();
      try (Simulator simulator = Simulator.start(bench(profile, 0), SETUP)) {
        simulator.upset(
            (instrument, request) -> {
              boolean writesCoil = request[7] == 5;
              if (badNanos.get() != 0 && writesCoil) {
                offNanos.compareAndSet(0, System.nanoTime());
              } else if (simulator.isOn(instrument) && pollsWhileOn.incrementAndGet() == 50) {
                simulator.force(instrument, "voltage", 4.5);
                badNanos.set(System.nanoTime());
              }
              return Simulator.Upset.NONE;
            });
        run(simulator, 100, "10 s", 1);
      }
      millis[i] = (offNanos.get() - badNanos.get()) / 1e6;
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f, %.2f, %.2f |%n",
        name,
        count,
        percentile(millis, 50),
        percentile(millis, 99),
        percentile(millis, 100));
  }

  private static double percentile(double[] values, int percent) {
    return Arrays.stream(values)
        .sorted()
        .toArray()[(int) Math.ceil(values.length * percent / 100.0) - 1];
  }

  private Bench bench(String cycler, int thermometers) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            devices:
              cell: { file: nmc-cell, unwatched: [temperature] }
            instruments:
              cycler:
                profile: %s
                connect: modbus-tcp://127.0.0.1:25020
                rating: { voltage: 10 V, current: 60 A, power: 600 W }
            """
                .formatted(cycler));
    for (int i = 1; i <= thermometers; i++) {
      text.append(
          "  probe%s: { profile: thermometer.yaml, connect: \"modbus-tcp://127.0.0.1:%s\" }\n"
              .formatted(i, 25020 + i));
    }
    return BenchFile.named(Files.writeString(scratch.resolve("bench.yaml"), text).toString());
  }

  private Path run(Simulator simulator, int hertz, String duration, int expectedExit)
      throws IOException, InterruptedException {
    Path bench = scratch.resolve("simulated.yaml");
    simulator.writeBench(bench);
    Path scenario =
        Files.writeString(
            scratch.resolve("steady.yaml"),
            "sample: %s Hz\nsteps: [Discharge at 1C for %s]\nchecks: [min(voltage) > 3 V]\n"
                .formatted(hertz, duration));
    Path out = scratch.resolve("live-" + ++runs);
    int exit =
        new ProcessBuilder(
                "./cellrig",
                "run",
                scenario.toString(),
                "--bench",
                bench.toString(),
                "--out",
                out.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (exit != expectedExit) {
      throw new IllegalStateException(
          "exit " + exit + ": " + Files.readString(out.resolve("result.json")));
    }
    return out;
  }
}
