package dev.cellrig.rig.certify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.conformity.Finding;
import dev.cellrig.reports.dossier.GivenRuns;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.plan.Request;
import dev.cellrig.rig.run.Manifests;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A lab with a short scenario, in which the cell's lowest voltage is checked. */
final class Certifying {
  static final String SCENARIO =
      """
      scenario: Sag
      params: { floor: 3 V, wait: 1 s, load: 1 A }
      start: { soc: 50 % }
      sample: 2 Hz
      steps:
        - Rest for $wait
        - Discharge at $load for 10 s
        - { ask: "Is it whole?", scripted_answer: true }
      checks:
        - { name: Holds up, expect: min(voltage) >= $floor }
      """;

  final Lab lab;
  private int benches;

  Certifying(Path folder) {
    lab = new Lab(folder);
    lab.file("sag.yaml", SCENARIO);
  }

  /** A specification whose one requirement has these keys besides. */
  String specification(String keys) {
    return lab.file(
        "spec.yaml",
        """
        specification: Cell
        identifier: TR-7
        item: { device: cell.yaml }
        requirements:
          - { id: R1, text: It holds up, source: Sheet, scenario: sag.yaml, %s }
        """
            .formatted(keys));
  }

  Path run(String... options) {
    Ran ran =
        lab.record(
            Stream.concat(
                    Stream.of(lab.path("sag.yaml"), "--device", lab.path("cell.yaml")),
                    Arrays.stream(options))
                .toArray(String[]::new));
    assertThat(ran.exit()).as(ran.err()).isNotEqualTo(2);
    return ran.folder();
  }

  /** The record of a run on instruments, with the virtual bench's readings. */
  Path live(String serial, String calibration) throws IOException {
    String bench =
        lab.file(
            "bench.yaml",
            """
        devices: { cell: { file: cell.yaml, unwatched: [temperature], %s } }
        instruments:
          cycler: { profile: ea-psb, connect: "modbus-tcp://127.0.0.1:1", rating: { voltage: 10 V, current: 20 A, power: 200 W }, %s }
        """
                .formatted(serial, calibration));
    Plan plan =
        Planner.plan(
            new Request(
                lab.path("sag.yaml"),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(bench),
                false,
                false));
    Manifest manifest = Manifests.of(plan, Manifest.Mode.LIVE, 0, false, List.of());
    RunFolder folder = RunFolder.claim(Path.of(lab.path("live-" + ++benches))).orElseThrow();
    folder.begin(manifest, plan.inputs()).close();
    assertThat(
            new VirtualRun(plan, benches, false, Operator.ABSENT)
                .resumeIn(folder, manifest)
                .verdict())
        .isEqualTo(Verdict.PASS);
    return folder.path();
  }

  Assessment assess(String keys, Path... runs) {
    return Assessment.of(
        SpecificationFile.read(specification(keys), Optional.empty()).specification(),
        GivenRuns.in(List.of(runs)));
  }

  Finding find(String keys, Path... runs) {
    return assess(keys, runs).findings().get(0);
  }

  static void replace(Path file, String from, String to) throws IOException {
    assertThat(Files.readString(file)).contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }
}
