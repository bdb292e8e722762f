package dev.cellrig.rig;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What a command printed and left, read as a user's script would and not by the program's code. */
public record Ran(int exit, String out, String err, Path folder) {
  public static final String DATA = "data/cell.bdf.csv";
  private static final ObjectMapper JSON = new ObjectMapper();

  public String text(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new AssertionError("exit " + exit + " left no " + file + "\n" + out + err, e);
    }
  }

  public JsonNode result() {
    return json("result.json");
  }

  public JsonNode json(String file) {
    return parse(text(file));
  }

  /** A text in {@code result.json}, by its JSON pointer. */
  public String result(String pointer) {
    return result().requiredAt(pointer).asText();
  }

  public List<JsonNode> events(String kind) {
    return text("events.jsonl")
        .lines()
        .map(Ran::parse)
        .filter(event -> event.get("event").asText().equals(kind))
        .toList();
  }

  /** One key of each event of a kind. */
  public List<String> events(String kind, String key) {
    return events(kind).stream().map(event -> event.required(key).asText()).toList();
  }

  /** Why each step ended. */
  public List<String> reasons() {
    return events("step_ended", "reason");
  }

  /** When each step ended. */
  public double[] endSeconds() {
    return events("step_ended", "time_s").stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Of the run's one data file. */
  public double[] column(String header) {
    String[] files =
        requireNonNull(
            folder.resolve("data").toFile().list(),
            () -> "exit " + exit + " left no data\n" + out + err);
    return column(files.length == 1 ? files[0].replace(".bdf.csv", "") : "bus", header);
  }

  public double[] column(String device, String header) {
    List<String> lines = text("data/" + device + ".bdf.csv").lines().toList();
    int index = List.of(lines.get(0).split(",", -1)).indexOf(header);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }

  public double last(String header) {
    double[] column = column(header);
    return column[column.length - 1];
  }

  public double[] seconds() {
    return column("Test Time / s");
  }

  public double[] volts() {
    return column("Voltage / V");
  }

  public double[] amps() {
    return column("Current / A");
  }

  /** A column's value in the row at exactly that time. */
  public double at(double seconds, String header) {
    int row = Arrays.binarySearch(seconds(), seconds);
    assertThat(row).as("the row at %s s", seconds).isNotNegative();
    return column(header)[row];
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
