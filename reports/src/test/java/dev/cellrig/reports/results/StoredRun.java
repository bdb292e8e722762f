package dev.cellrig.reports.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.RunResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A copy of a small run's folder in format 1, which was typed in and not made by the program. Users
 * keep such folders, so a change that breaks this one needs a new format.
 */
record StoredRun(Path path) {
  static final String MANIFEST = "inputs/run.json";
  static final String EVENTS = "events.jsonl";
  static final String DATA = "data/cell.bdf.csv";

  static StoredRun in(Path path) throws IOException {
    for (String file : List.of(MANIFEST, EVENTS, DATA)) {
      try (InputStream in = StoredRun.class.getResourceAsStream("format-1/" + file)) {
        Files.createDirectories(path.resolve(file).getParent());
        Files.copy(in, path.resolve(file));
      }
    }
    return new StoredRun(path);
  }

  String text(String file) throws IOException {
    return Files.readString(path.resolve(file));
  }

  /** Replaces every match of a pattern, of which there must be one. */
  void edit(String file, String pattern, String replacement) throws IOException {
    String edited = text(file).replaceAll(pattern, replacement);
    assertThat(edited).isNotEqualTo(text(file));
    Files.writeString(path.resolve(file), edited);
  }

  RunResult judge() throws IOException {
    return Results.again(new RunFolder(path));
  }
}
