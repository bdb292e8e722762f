package dev.cellrig.rig.live;

import dev.cellrig.fixtures.bench.BenchFile;
import dev.cellrig.fixtures.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Benches with circuits of the linear cell, on shipped profiles that are given long timeouts. */
final class Circuits {
  static final String CYCLER =
      "cycler: { profile: cycler.yaml, connect: 'modbus-tcp://localhost:1', rating: { voltage: 10 V, current: 10 A, power: 100 W }, wired_to: bus }";
  static final String CHARGER =
      "charger: { profile: ea-psi-slow.yaml, connect: 'modbus-tcp://localhost:2', rating: { voltage: 10 V, current: 10 A, power: 100 W }, wired_to: charging_bus }";
  static final String SWITCHED = "series: [a, b], switched: all";
  static final String CHARGED = SWITCHED + ", charger: { current: 1 A, voltage: 4 V }";

  private Circuits() {}

  static void writeProfiles(SimulatedLab lab) {
    for (String shipped :
        List.of(
            "esmc", "ea-el", "ea-psi", "esmc-waveshare-feedback", "example-bms", "example-meter")) {
      lab.profile(shipped + "-slow", shipped, "gap: 0 ms, timeout: 1 s, rate: 50 Hz");
    }
  }

  static String board(String device) {
    return "board_%s: { profile: esmc-slow.yaml, connect: 'serial:%s', with: { watchdog: 60 }, wired_to: %s }"
        .formatted(device, device, device);
  }

  static String meter(String device, String measures) {
    return "meter_%s: { profile: example-meter-slow.yaml, connect: 'modbus-tcp://%s.invalid:1', measures: [%s], wired_to: %s }"
        .formatted(device, device, measures, device);
  }

  /** Writes a bench of the cells a and b, and gives its path. */
  static String describe(SimulatedLab lab, String circuit, String... instruments) {
    writeProfiles(lab);
    return lab.files.file(
        "bench.yaml",
        "devices:\n  a: { file: cell.yaml, soc: 60 %% }\n  b: { file: cell.yaml }\ncircuit: { %s }\ninstruments:\n%s"
            .formatted(circuit, String.join("\n", instruments).indent(2)));
  }

  static void serve(SimulatedLab lab, String circuit, String... instruments) throws IOException {
    serveFile(lab, describe(lab, circuit, instruments));
  }

  /** A bench of the library, moved to free ports. */
  static void serveShipped(SimulatedLab lab, String name, UnaryOperator<String> change)
      throws IOException {
    writeProfiles(lab);
    String text =
        Files.readString(
            Path.of(
                System.getProperty("cellrig.root"),
                "fixtures/src/main/resources/dev/cellrig/library/benches",
                name + ".yaml"));
    serveFile(
        lab,
        lab.files.file(
            "bench.yaml",
            change
                .apply(text)
                .replace("127.0.0.1", "localhost")
                .replaceAll("profile: ([\\w-]+)", "profile: $1-slow.yaml")
                .replace("wired_to: l", "with: { watchdog: 60 }, wired_to: l")));
  }

  static void serveFile(SimulatedLab lab, String file) throws IOException {
    lab.soc = Optional.empty();
    lab.simulator =
        Simulator.start(
            BenchFile.named(file), new Simulator.Setup(0.5, 25, Optional.empty(), 1, true));
    lab.simulator.writeBench(Path.of(lab.bench()));
  }
}
