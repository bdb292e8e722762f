package dev.cellrig.reports.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real exports against the answers that come with them. */
class MeasuredLogsTest {
  private static final Path DATA =
      Path.of(System.getProperty("cellrig.root"), "..", "shared", "data");

  @Test
  void everyFileMatchesItsAnswers(@TempDir Path folder) throws IOException {
    assumeTrue(Files.isDirectory(DATA), "the measured data is not at " + DATA);
    JsonNode answers = new ObjectMapper().readTree(DATA.resolve("answers.json").toFile());
    assertThat(answers).isNotEmpty();
    for (JsonNode answer : answers) {
      String file = answer.get("file").asText();
      LogOptions options =
          file.startsWith("lead-acid")
              ? LogOptions.NONE.with("positive", "discharge")
              : LogOptions.NONE;
      Path out = folder.resolve("out.csv");
      // The cells' long files are in the format already.
      boolean converts = !file.contains("18650");
      Read read = converts ? null : Read.of(DATA.resolve(file));
      LogFacts facts =
          converts ? Conversion.write(DATA.resolve(file), options, out, true) : read.facts();
      assertThat(facts.warnings()).as(file).hasSize(file.contains("faraday") ? 1 : 0);
      compare(file, answer, converts ? Read.of(out) : read);
    }
  }

  private static void compare(String file, JsonNode answer, Read read) {
    double[] seconds = read.column(Signal.TIME);
    double[] volts = read.column(Signal.VOLTAGE);
    double[] amps = read.column(Signal.CURRENT);
    double[] counter = read.column(Signal.CHARGE);
    int last = seconds.length - 1;
    assertThat(seconds).as(file).hasSize(answer.get("rows").asInt()).isSorted();
    assertThat(seconds[last] - seconds[0])
        .as(file)
        .isCloseTo(answer.get("duration_s").asDouble(), within(0.001));
    assertThat(Arrays.stream(volts).min().orElseThrow())
        .as(file)
        .isCloseTo(answer.get("v_min").asDouble(), within(1e-9));
    assertThat(Arrays.stream(volts).max().orElseThrow())
        .as(file)
        .isCloseTo(answer.get("v_max").asDouble(), within(1e-9));
    for (int sign : new int[] {1, -1}) {
      double coulombs =
          IntStream.rangeClosed(1, last)
              .mapToDouble(
                  i ->
                      (Math.max(0, sign * amps[i]) + Math.max(0, sign * amps[i - 1]))
                          / 2
                          * (seconds[i] - seconds[i - 1]))
              .sum();
      double expected = answer.get(sign > 0 ? "charge_ah" : "discharge_ah").asDouble();
      assertThat(coulombs / 3600).as(file).isCloseTo(expected, within(1e-5 * expected));
    }
    if (!answer.get("counter_charge_ah").isNull()) {
      double net =
          answer.get("counter_charge_ah").asDouble()
              - answer.get("counter_discharge_ah").asDouble();
      assertThat((counter[last] - counter[0]) / 3600)
          .as(file)
          .isCloseTo(net, within(1e-4 * Math.abs(net)));
    }
  }

  @Test
  void theLeadAcidLogIsNotTurnedRoundUnasked() throws IOException {
    assumeTrue(Files.isDirectory(DATA), "the measured data is not at " + DATA);
    Read read = Read.of(DATA.resolve("lead-acid/telemetry_2017-03-25_2017-04-04.csv"));
    assertThat(read.facts().warnings()).singleElement().asString().contains("--positive discharge");
    assertThat(read.column(Signal.CURRENT)[0]).isPositive();
    assertThat(read.notes()).contains("495 rows", "10 rows");
  }
}
