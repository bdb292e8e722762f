package dev.cellrig.rig.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveSuiteTest {

  @Test
  @Concurrently
  void liveRunsGoSideBySideAndABenchWhoseDeviceTrippedIsSetAside(
      @TempDir Path first, @TempDir Path second) throws IOException {
    try (SimulatedLab sound = new SimulatedLab(first);
        SimulatedLab bad = new SimulatedLab(second)) {
      sound.serve(SimulatedLab.CYCLER);
      bad.serve(SimulatedLab.CYCLER);
      sound.files.file("load.yaml", Lab.scenario("5 Hz", "- Discharge at 1 A for 1 s"));
      sound.files.file("endless.yaml", Lab.scenario("5 Hz", SimulatedLab.ENDLESS));
      String suite =
          sound.files.file(
              "lab.yaml",
              """
          benches: [served.yaml, %1$s]
          runs:
            - { scenario: endless.yaml, live: true, benches: %1$s, name: trips }
            - { scenario: load.yaml, live: true, benches: %1$s, name: stranded }
            - { scenario: load.yaml, live: true, name: anywhere }
          """
                  .formatted(bad.bench()));
      CompletableFuture<Ran> night =
          CompletableFuture.supplyAsync(
              () -> sound.files.command("suite", suite, "--out", sound.files.path("out")),
              task -> new Thread(task).start());
      SimulatedLab.await(
          () ->
              night.isDone()
                  || (bad.simulator.isOn("cycler")
                      && Files.exists(first.resolve("out/runs/anywhere_live/junit.xml"))));
      bad.simulator.force("cycler", "voltage", 2);
      Ran ran = night.join();
      assertThat(
              ran.json("summary.json")
                  .get("runs")
                  .valueStream()
                  .map(run -> run.get("verdict").asText()))
          .containsExactly("FAIL", "INCONCLUSIVE", "PASS");
      assertThat(ran.out())
          .contains("its device tripped in trips", "every bench that can serve it was set aside");
      assertThat(List.of(sound.simulator.isOn("cycler"), bad.simulator.isOn("cycler")))
          .containsOnly(false);
      assertThat(
              sound
                  .files
                  .command("suite", suite, "--out", sound.files.path("out"), "--rerun")
                  .out())
          .contains("its device tripped")
          .doesNotContain("PASS   ");
      assertThat(first.resolve("out/runs/trips_served_live+2")).doesNotExist();
    }
  }

  @Test
  @Concurrently
  void stoppingOneOfItsRunsStopsTheSuite(@TempDir Path folder) throws IOException {
    try (SimulatedLab lab = new SimulatedLab(folder)) {
      lab.serve(SimulatedLab.CYCLER);
      lab.files.file("endless.yaml", Lab.scenario("5 Hz", SimulatedLab.ENDLESS));
      lab.files.file("short.yaml", Lab.scenario("5 Hz", "- Discharge at 1 A for 1 s"));
      String suite =
          lab.files.file(
              "lab.yaml",
              "benches: [served.yaml]\nruns: [{ scenario: endless.yaml, live: true }, { scenario: short.yaml, live: true }]");
      CompletableFuture<Ran> night =
          CompletableFuture.supplyAsync(
              () -> lab.files.command("suite", suite, "--out", lab.files.path("out")),
              task -> new Thread(task).start());
      SimulatedLab.await(() -> night.isDone() || lab.simulator.isOn("cycler"));

      assertThat(lab.files.command("stop", lab.files.path("out/runs/endless_live")).exit())
          .isZero();

      assertThat(night.join().exit()).isEqualTo(3);
      assertThat(night.join().out()).contains("the suite was stopped");
      assertThat(folder.resolve("out/runs/short_live")).doesNotExist();
    }
  }

  @Test
  @Concurrently
  void aSuiteThatIsKilledLeavesNoRunGoing(@TempDir Path folder) throws Exception {
    try (SimulatedLab lab = new SimulatedLab(folder)) {
      lab.serve(SimulatedLab.CYCLER);
      lab.files.file("endless.yaml", Lab.scenario("5 Hz", SimulatedLab.ENDLESS));
      Child suite =
          lab.spawn(
              "suite",
              lab.files.file("lab.yaml", "runs: [{ scenario: endless.yaml, live: true }]"),
              "--bench",
              lab.bench(),
              "--out",
              lab.files.path("out"));
      suite.reach(() -> lab.simulator.isOn("cycler"));
      suite.signal("KILL");
      Ran run = new Ran(0, "", "", folder.resolve("out/runs/endless_live"));
      SimulatedLab.await(() -> Files.exists(run.folder().resolve("junit.xml")));
      assertThat(lab.simulator.isOn("cycler")).isFalse();
      assertThat(run.result("/stop/message")).contains("the suite that started the run is gone");
    }
  }
}
