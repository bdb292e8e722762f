package dev.cellrig.rig.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RecordTail;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.control.Presence;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the console shows of runs and scenarios. */
class ViewsTest extends OnConsole {
  private static final String DIP =
      Lab.scenario("10 Hz", "- Rest for 1000 s\n- Discharge at 4 A for 0.1 s\n- Rest for 1000 s");

  private static double[] curve(JsonNode run, String key) {
    return run.at("/curves/" + key).valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  @Test
  void aLateViewerGetsTheWholeRunInFewPointsWithItsOneDip() {
    record("night/a~b", DIP);

    JsonNode listed = client.get("/api/runs").json().at("/runs/0");
    JsonNode run = client.await(listed.get("id").asText(), "finished");

    assertThat(listed.get("path").asText()).isEqualTo("night/a~b");
    assertThat(run.get("verdict").asText()).isEqualTo("PASS");
    assertThat(run.at("/checks/0/standing").asText()).isEqualTo("PASS");
    assertThat(curve(run, "time_s"))
        .hasSizeBetween(300, 1400)
        .isSorted()
        .startsWith(0)
        .endsWith(2000.1);
    assertThat(Arrays.stream(curve(run, "voltage_v")).min().orElseThrow())
        .isCloseTo(3.5 - 4 * LinearCell.OHMS, within(0.001));
    assertThat(run.at("/recent/time_s")).hasSize(500).first().hasToString("1950.2");
    assertThat(client.get("/trends").text()).contains("Straight cell");
    assertRefused(client.post("/api/runs/night~a~~b/stop", ""), 409, "not in progress");
  }

  @Test
  void aRecordWithoutAResultHasNoVerdictAndNoCheckThatPassed() throws IOException {
    Files.delete(record("cut", DIP).folder().resolve("result.json"));

    JsonNode run = client.await("cut", "unfinished");

    assertThat(run.has("verdict")).isFalse();
    assertThat(run.at("/checks/0/standing").asText()).isEqualTo("holding");
  }

  @Test
  void aRunInProgressShowsItsLatestReadingThoughThatIsNotRecorded() throws IOException {
    Path run = record("slow", Lab.scenario("1 Hz", "- Rest for 2 s")).folder();
    double[] reading = new RunFolder(run).manifest().roster().emptySample();
    reading[Signal.TIME.slot()] = 9;
    reading[Signal.CURRENT.slot()] = -1;
    Json.MAPPER.writeValue(
        Files.createDirectory(run.resolve("control")).resolve("status.json").toFile(),
        new Presence(ProcessHandle.current().pid(), false, 0, "", List.of(), reading));

    JsonNode shown = client.get("/api/runs/slow").json();

    assertThat(shown.at("/now/current_a").asDouble()).isEqualTo(-1);
    assertThat(shown.get("time_s").asDouble()).isEqualTo(9);
    assertThat(curve(shown, "time_s")).endsWith(2);
  }

  @Test
  void aKilledRunIsInDoubtUnlessItsEventsEndWithTheBenchOff() throws IOException {
    RunFolder run = new RunFolder(record("cut", Lab.scenario("1 Hz", "- Rest for 2 s")).folder());
    Files.delete(run.path().resolve("result.json"));
    Files.writeString(
        run.manifestFile(),
        Files.readString(run.manifestFile()).replace("\"virtual\"", "\"live\""));

    assertThat(client.get("/api/runs").json().at("/runs/0/confirmed_off")).hasToString("false");
    for (boolean off : List.of(false, true)) {
      run.append(
          new Event.SwitchedOff(
              2, "guardian", new SafeState(List.of(new SafeState.Off("load", off, "")))));
      assertThat(Aftermath.isConfirmedOff(run.eventsFile())).isEqualTo(off);
    }
    run.append(new Event.Gap(3, 2));
    assertThat(Aftermath.isConfirmedOff(run.eventsFile())).isFalse();
  }

  @Test
  void aRecordIsFollowedWhereverItsWriterHasGotTo() throws IOException {
    RunFolder folder =
        new RunFolder(record("one", Lab.scenario("10 Hz", "- Discharge at 1 A for 2 s")).folder());
    Path data = folder.dataFile(folder.manifest());
    byte[] whole = Files.readAllBytes(data);
    Files.write(data, new byte[0]);
    List<Double> seconds = new ArrayList<>();

    try (RecordTail tail = new RecordTail(folder, folder.manifest())) {
      for (int from = 0; from < whole.length; from += 7) {
        Files.write(
            data,
            Arrays.copyOfRange(whole, from, Math.min(whole.length, from + 7)),
            StandardOpenOption.APPEND);
        tail.read(RecordSink.ofSamples(sample -> seconds.add(sample[0])), 100);
      }
    }

    assertThat(seconds).isEqualTo(IntStream.rangeClosed(0, 20).mapToObj(i -> i / 10.0).toList());
  }

  @Test
  void unsavedTextGetsItsErrorsAtTheirLinesAndThenItsRehearsal() {
    lab.file("part.yaml", "steps: [Discharge at 1 A for 36 s]");
    String text =
        "device: cell.yaml\nparams: { wait: 4 s }\nsteps:\n  - include: part.yaml\n  - Rest for $wait\nchecks: [min(voltage) > 3 V]";

    JsonNode wrong =
        client.send("POST", "/api/check", Map.of("text", text.replace("Rest", "Rets"))).json();
    JsonNode right =
        client
            .send("POST", "/api/rehearsal", Map.of("text", text, "params", Map.of("wait", "14 s")))
            .json();

    assertThat(wrong.at("/problems/0/line").asInt()).isEqualTo(5);
    assertThat(wrong.at("/problems/0/column").asInt()).isEqualTo(5);
    assertThat(right.at("/rehearsal/time_s").asDouble()).isEqualTo(50);
    assertThat(right.at("/rehearsal/discharged_ah").asDouble()).isCloseTo(0.01, within(1e-9));
    assertThat(files.resolve("untitled.yaml")).doesNotExist();
  }

  @Test
  void aScenarioIsSavedListedAndReplacedOnlyWhenThatIsAsked() {
    Map<String, Object> file = Map.of("scenario", "Prüfung 1.yaml", "text", DIP);

    assertThat(client.send("PUT", "/api/scenario", file).status()).isEqualTo(200);
    assertRefused(client.send("PUT", "/api/scenario", file), 409, "there already");
    assertThat(client.get("/api/catalog").json().at("/scenarios/0/name").asText())
        .isEqualTo("Prüfung 1.yaml");
    assertThat(client.get("/api/scenario?name=Pr%C3%BCfung%201.yaml").json().get("text").asText())
        .isEqualTo(DIP);
  }

  @Test
  void aRunsOwnCopyOfItsScenarioCannotBeSavedOver() {
    record("one", Lab.scenario("1 Hz", "- Rest for 2 s"));

    assertRefused(
        client.send(
            "PUT",
            "/api/scenario",
            Map.of("scenario", "runs/one/inputs/scenario/test.yaml", "text", DIP, "replace", true)),
        409,
        "never changed");
  }

  @Test
  void checkWritesItsRehearsalAsAPage() throws IOException {
    Ran ran = lab.command("check", "--plot", lab.path("plot.html"), lab.file("test.yaml", DIP));

    assertThat(ran.exit()).as(ran.err()).isZero();
    assertThat(Files.readString(files.resolve("plot.html")))
        .contains("a rehearsal on the model", "Discharge at 4 A");
  }
}
