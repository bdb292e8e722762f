package dev.cellrig.rig.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Address.Form;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.link.Pacing;
import dev.cellrig.drivers.modbus.ModbusClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Reads ten registers over Modbus TCP from one libmodbus server, beside two other clients. */
final class RoundTripBenchmark {
  private static final int ROUNDS = 7;
  private static final int TRIPS = 20_000;
  private static final int OFFS = 2000;
  private static final Pacing PACING = new Pacing(0, 5_000_000);
  private static final String SERVER =
      "drivers/src/test/resources/dev/cellrig/drivers/modbus/libmodbus_server.c";

  /** Each client takes a port and a count, warms up, and prints the seconds that the count took. */
  private static final String LIBMODBUS =
      """
      #include <modbus/modbus.h>
      #include <stdio.h>
      #include <stdlib.h>
      #include <time.h>

      int main(int argc, char **argv) {
        modbus_t *link = modbus_new_tcp("127.0.0.1", atoi(argv[1]));
        if (modbus_connect(link) < 0) return 1;
        uint16_t values[10];
        struct timespec start, end;
        for (int trip = -500, trips = atoi(argv[2]); trip < trips; trip++) {
          if (trip == 0) clock_gettime(CLOCK_MONOTONIC, &start);
          if (modbus_read_registers(link, 0, 10, values) != 10 || values[9] != 1009) return 1;
        }
        clock_gettime(CLOCK_MONOTONIC, &end);
        printf("%f", end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9);
      }
      """;

  private static final String PYMODBUS =
      """
      import sys, time
      from pymodbus.client import ModbusTcpClient
      client = ModbusTcpClient("127.0.0.1", int(sys.argv[1]))
      client.connect()
      for trip in range(-500, int(sys.argv[2])):
          if trip == 0:
              start = time.perf_counter()
          assert client.read_holding_registers(0, 10, slave=1).registers[9] == 1009
      print(time.perf_counter() - start)
      """;

  private interface Client {
    double seconds() throws IOException, InterruptedException;
  }

  private interface Trips {
    void make(Link link, ModbusClient client, int count);
  }

  private final Path scratch;

  RoundTripBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  void print() throws IOException, InterruptedException {
    String libmodbus = compile(Files.writeString(scratch.resolve("client.c"), LIBMODBUS));
    Process server = new ProcessBuilder(compile(Path.of(SERVER)), "MODBUS_TCP").start();
    try {
      String port = server.inputReader(UTF_8).readLine();
      String trips = String.valueOf(TRIPS);
      Address address =
          new Address(
              Form.MODBUS_TCP,
              "127.0.0.1",
              Integer.parseInt(port),
              9600,
              "8N1",
              Address.Flow.NONE,
              1,
              false);
      Map<String, Client> clients = new LinkedHashMap<>();
      clients.put("libmodbus", () -> Double.parseDouble(run(libmodbus, port, trips)));
      clients.put(
          "pymodbus",
          () -> Double.parseDouble(run("/usr/bin/python3", "-c", PYMODBUS, port, trips)));
      clients.put(
          "cellrig, a job for each, awaited by another thread",
          () -> time(address, RoundTripBenchmark::jobForEach));
      clients.put(
          "cellrig, a job for each, submitted by the last one's callback",
          () -> time(address, RoundTripBenchmark::chainedJobs));
      clients.put("cellrig, all in one job", () -> time(address, RoundTripBenchmark::oneJob));
      compare(clients);
      printOffs(address);
    } finally {
      server.destroyForcibly();
    }
  }

  /** The clients take turns, and ratios are taken within a round. Two rounds warm Java up. */
  private static void compare(Map<String, Client> clients)
      throws IOException, InterruptedException {
    Map<String, double[]> rates = new LinkedHashMap<>();
    for (int round = -2; round < ROUNDS; round++) {
      for (Map.Entry<String, Client> client : clients.entrySet()) {
        double rate = TRIPS / client.getValue().seconds();
        rates.computeIfAbsent(client.getKey(), name -> new double[ROUNDS])[Math.max(0, round)] =
            rate;
      }
    }
    System.out.println(
        "| Client | Round trips/s: median (range) | Times pymodbus | Times libmodbus |");
    rates.forEach(
        (name, own) -> {
          double[] sorted = Arrays.stream(own).sorted().toArray();
          System.out.printf(
              Locale.ROOT,
              "| %s | %,.0f (%,.0f–%,.0f) | %.2f | %.2f |%n",
              name,
              sorted[ROUNDS / 2],
              sorted[0],
              sorted[ROUNDS - 1],
              medianRatio(own, rates.get("pymodbus")),
              medianRatio(own, rates.get("libmodbus")));
        });
  }

  private static double medianRatio(double[] own, double[] other) {
    return IntStream.range(0, ROUNDS)
        .mapToDouble(round -> own[round] / other[round])
        .sorted()
        .toArray()[ROUNDS / 2];
  }

  private static double time(Address address, Trips trips) {
    try (Link link = new Link(address)) {
      ModbusClient client = new ModbusClient(link, address, PACING);
      trips.make(link, client, 500);
      long start = System.nanoTime();
      trips.make(link, client, TRIPS);
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static void jobForEach(Link link, ModbusClient client, int count) {
    for (int trip = 0; trip < count; trip++) {
      link.submit(() -> read(client, 1)).join();
    }
  }

  private static void chainedJobs(Link link, ModbusClient client, int count) {
    CompletableFuture<Integer> first = new CompletableFuture<>();
    CompletableFuture<Integer> last = first;
    for (int trip = 0; trip < count; trip++) {
      last = last.thenCompose(previous -> link.submit(() -> read(client, 1)));
    }
    first.complete(0);
    last.join();
  }

  private static void oneJob(Link link, ModbusClient client, int count) {
    link.submit(() -> read(client, count)).join();
  }

  private static int read(ModbusClient client, int count) throws IOException {
    for (int trip = 0; trip < count; trip++) {
      if (client.readRegisters(false, 0, 10)[9] != 1009) {
        throw new IOException("a wrong value was read");
      }
    }
    return count;
  }

  /** The link's share of a trip: an urgent write that must stop a job that reads without pause. */
  private static void printOffs(Address address) throws InterruptedException {
    long[] nanos = new long[OFFS];
    try (Link link = new Link(address)) {
      ModbusClient client = new ModbusClient(link, address, PACING);
      for (int off = 0; off < OFFS; off++) {
        CompletableFuture<Integer> polling = link.submit(() -> read(client, Integer.MAX_VALUE));
        Thread.sleep(1);
        long start = System.nanoTime();
        CompletableFuture<Long> acknowledged =
            link.urgent(
                () -> {
                  client.writeCoil(0, 0, true);
                  return System.nanoTime();
                });
        polling.cancel(false);
        nanos[off] = acknowledged.join() - start;
      }
    }
    Arrays.sort(nanos);
    System.out.printf(
        Locale.ROOT,
        "Urgent write on a busy link, until acknowledged: p50 %.3f ms, p99 %.3f ms%n",
        nanos[OFFS / 2] / 1e6,
        nanos[OFFS * 99 / 100] / 1e6);
  }

  private String compile(Path source) throws IOException, InterruptedException {
    String program = scratch.resolve(source.getFileName() + ".out").toString();
    run("gcc", "-O2", "-o", program, source.toString(), "-lmodbus");
    return program;
  }

  @CanIgnoreReturnValue
  private static String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command[0] + " failed; .ci/run installs what it needs");
    }
    return output;
  }
}
