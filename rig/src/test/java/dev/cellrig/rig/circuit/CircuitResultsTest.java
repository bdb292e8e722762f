package dev.cellrig.rig.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircuitResultsTest {
  private static final String SHORTED =
      """
      bench: bench.yaml
      sample: 10 Hz
      start: { soc: 60 % }
      abuse: { devices: [cell2], voltage: [1 V, 4.6 V] }
      steps:
        - do: Discharge at 1 A for 3 s
          beside: [{ fault: external_short, name: short, resistance: 1.5 Ω, after: 1 s, for: 1 s }]
      checks:
        - { name: Trips, trip: bms.overcurrent, after: short }
      """;

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void open() {
    lab = new Lab(folder);
  }

  @Test
  void tellsOfEachModuleFaultAndTripAndDoesSoAgainFromTheRecord() {
    Ran run = run(2, SHORTED);
    String result = run.text("result.json");
    String report = run.text("report.html");

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("ABUSE .* of cell2\n")
        .containsPattern("cell1 .* SOC from 60 % to ")
        .contains(
            "short at 1 s for 1 s; bms.overcurrent tripped 400 ms into it, to a resolution of 100 ms",
            "bms.overcurrent at 1.4 s, as expected");
    assertThat(run.result().get("abused")).hasToString("[\"cell2\"]");
    assertThat(run.result("/faults/0/text")).contains("external_short", "1.5 Ω");
    assertThat(run.result().at("/faults/0/injected"))
        .hasToString("[{\"from_s\":1.0,\"to_s\":2.0}]");
    assertThat(run.result("/faults/0/checks/0")).isEqualTo("Trips");
    assertThat(run.result("/faults/0/trips/0/after_s")).isEqualTo(run.result("/checks/0/value"));
    assertThat(run.result("/trips/0/expected")).isEqualTo("true");
    assertThat(run.result().at("/devices/cell2/voltage_v/min").asDouble())
        .isEqualTo(Arrays.stream(run.column("cell2", "Voltage / V")).min().orElseThrow());
    assertThat(lab.report(run).text("result.json")).isEqualTo(result);
    assertThat(run.text("report.html")).isEqualTo(report);
  }

  @Test
  void printsALongStringInAFewLines() {
    Ran run =
        run(
            20,
            "bench: bench.yaml\nsteps: [Discharge at 1 A for 3 s]\nchecks: [min(each.voltage) > 3 V, min(each.voltage) > 5 V]");

    assertThat(run.out())
        .contains("(20 in all)", "held for 19 more devices", "failed for 15 more devices");
    assertThat(run.out().lines()).hasSizeLessThan(30);
    assertThat(run.result().get("checks")).hasSize(40);
  }

  @Test
  void leavesTheKeysOutOfAPlainRun() {
    assertThat(lab.steps("- Rest for 1 s").result().fieldNames())
        .toIterable()
        .doesNotContain("devices", "faults", "trips", "abused");
  }

  @Test
  void saysThatTheFolderIsReadAtItsTerminalsAndReadsADevicesFileAsALog() {
    Ran run = run(2, SHORTED);

    Ran whole = lab.command("analyze", "capacity", run.folder().toString());
    Ran one =
        lab.command(
            "replay",
            run.folder().resolve("data/cell1.bdf.csv").toString(),
            "--device",
            "nmc-cell",
            "--soc",
            "60%",
            "--out",
            lab.path("out"));

    assertThat(whole.err())
        .contains("its terminals, data/bus.bdf.csv", "data/cell1.bdf.csv, data/cell2.bdf.csv");
    assertThat(one.err()).doesNotContain("terminals");
    assertThat(one.result().at("/totals/voltage_v"))
        .isEqualTo(run.result().at("/devices/cell1/voltage_v"));
    assertThat(one.result().at("/totals/current_a"))
        .isEqualTo(run.result().at("/devices/cell1/current_a"));
  }

  private Ran run(int cells, String scenario) {
    lab.file(
        "bench.yaml",
        """
        devices: { cell: { file: nmc-cell, count: %s } }
        circuit:
          series: [cell]
          bms: { discharge_overcurrent: { at: 3 A, delay: 300 ms } }
        """
            .formatted(cells));
    return lab.record(lab.file("test.yaml", scenario));
  }
}
