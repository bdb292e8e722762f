package dev.cellrig.reports.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordWriter;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatOneTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private StoredRun run;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    run = StoredRun.in(folder);
  }

  @Test
  void aStoredRunIsJudgedIntoThePromisedKeys() throws IOException {
    run.judge();

    JsonNode result = JSON.readTree(run.text("result.json"));
    result
        .get("checks")
        .forEach(check -> ((ObjectNode) check).remove(List.of("message", "margin")));
    assertThat(result)
        .isEqualTo(
            JSON.readTree(
                """
                {"format": 1, "verdict": "PASS", "exit_code": 0, "mode": "virtual",
                 "scenario": "One pulse", "device": "Small cell", "actual": null, "seed": 7,
                 "version": "0.1.0",
                 "run": {"verdict": "PASS", "message": "every step ran"},
                 "checks": [{"name": "Holds up", "verdict": "PASS", "value": 3.25, "relation": ">=",
                   "limit": 3.0, "unit": "V", "at_s": 901.0, "expect": "min(voltage) >= 3 V",
                   "during": ["pulse"]}],
                 "stop": {"reason": "completed", "message": "every step ran", "time_s": 901.0},
                 "safe_state": {"confirmed_off": true},
                 "timing": {"started": "2025-01-02T03:04:05Z", "duration_s": 901.0, "wall_s": 0.5,
                   "samples": 4, "readings": 903},
                 "totals": {"charged_ah": 0.0, "discharged_ah": 0.5, "charged_wh": 0.0,
                   "discharged_wh": 1.75, "voltage_v": {"min": 3.25, "max": 4.0},
                   "current_a": {"min": -2.0, "max": 0.0}, "power_w": {"min": -7.0, "max": 0.0},
                   "temperature_degc": {"min": 25.0, "max": 27.0}, "soc": {"min": 0.5, "max": 1.0}},
                 "analyses": {}}
                """));
  }

  @Test
  void whatIsReadIsWrittenAgainWithTheSameKeysAndColumns(@TempDir Path other) throws IOException {
    RunFolder stored = new RunFolder(run.path());
    Manifest manifest = stored.manifest();

    try (RecordWriter writer = RunFolder.claim(other).orElseThrow().begin(manifest, Map.of())) {
      stored.read(manifest, writer);
    }

    StoredRun copy = new StoredRun(other);
    assertThat(copy.text(StoredRun.DATA)).isEqualTo(run.text(StoredRun.DATA));
    assertThat(JSON.readTree(copy.text(StoredRun.MANIFEST)))
        .isEqualTo(JSON.readTree(run.text(StoredRun.MANIFEST)));
    assertThat(events(copy)).isEqualTo(events(run));
  }

  @Test
  void aStoredTripFailsWhateverTheEndingSays() throws IOException {
    run.edit(
        StoredRun.EVENTS,
        "(?m)^(?=.*run_ended)",
        """
        {"event":"trip","time_s":901,"signal":"voltage","value":2,"limit":2.5,"message":"too low"}
        """);

    assertThat(run.judge().verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void keysAndColumnsFromALaterVersionArePassedOver() throws IOException {
    run.edit(StoredRun.MANIFEST, "\"seed\"", "\"operator\": null, \"seed\"");
    run.edit(StoredRun.EVENTS, "\"time_s\"", "\"note\":1,\"time_s\"");
    run.edit(StoredRun.DATA, "\n", ",more\n");

    assertThat(run.judge().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aByteOrderMarkAndCrlfChangeNothing() throws IOException {
    for (String file : List.of(StoredRun.MANIFEST, StoredRun.EVENTS, StoredRun.DATA)) {
      run.edit(file, "\n", "\r\n");
      run.edit(file, "^", "\uFEFF");
    }

    assertThat(run.judge().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aFolderCanBeClaimedOnlyOnce(@TempDir Path empty) throws IOException {
    assertThat(RunFolder.claim(empty)).isPresent();
    assertThat(RunFolder.claim(empty)).isEmpty();
  }

  private static List<JsonNode> events(StoredRun run) throws IOException {
    return JSON.readerFor(JsonNode.class)
        .<JsonNode>readValues(run.text(StoredRun.EVENTS))
        .readAll();
  }
}
