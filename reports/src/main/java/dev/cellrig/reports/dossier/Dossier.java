package dev.cellrig.reports.dossier;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.conformity.Specification;
import dev.cellrig.reports.print.Issue;
import dev.cellrig.reports.print.Pdf;
import dev.cellrig.reports.print.TestReport;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A dossier's folder while it is filled. Its manifest is written last, so one that was cut short
 * never verifies.
 */
public final class Dossier {
  public static final String PDF = "report.pdf";
  static final String HTML = "report.html";
  static final String RESULTS = "results.json";
  static final String SPECIFICATION = "specification.json";
  static final String MANIFEST = "SHA256SUMS";
  static final String SIGNATURE = "SHA256SUMS.sig";
  static final String SIGNER = "signer.pem";
  static final String RUNS = "runs";

  private final Path folder;
  private int runs;

  private Dossier(Path folder) {
    this.folder = folder;
  }

  /** Takes a folder that is new or empty. */
  public static Dossier begin(Path folder) {
    Position at = Position.of(folder.toString());
    try {
      RunFolder claimed =
          RunFolder.claim(folder)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          at,
                          "this folder is not empty, and a dossier never overwrites one; give --out a new folder"));
      return new Dossier(claimed.path().toRealPath());
    } catch (IOException e) {
      throw new BadInputException(
          at,
          "cannot make the dossier's folder: "
              + FileFailure.cause(e)
              + "; choose another with --out");
    }
  }

  /** Stores files by their paths below {@code inputs/}. */
  public void addInputs(Map<String, byte[]> inputs) throws IOException {
    new RunFolder(folder).store(inputs);
  }

  /** Takes a copy of a run. */
  public void add(RunFolder run) throws IOException {
    Path given = run.path().toAbsolutePath().normalize();
    // A suite numbers the attempts in a folder that bears the name.
    boolean numbered =
        String.valueOf(given.getFileName()).matches("(attempt-)?\\d+") && given.getNameCount() > 1;
    String name =
        (numbered ? given.getName(given.getNameCount() - 2) + "-" : "") + given.getFileName();
    GivenRuns.copy(run, next(Source.file(Path.of(name.replace('.', '-'))).id()));
  }

  /** The folder for a run that is yet to be made. */
  public RunFolder newRun(String id) throws IOException {
    return RunFolder.claim(next(id)).orElseThrow();
  }

  private Path next(String id) {
    return folder.resolve(RUNS).resolve(String.format(Locale.ROOT, "%02d-%s", ++runs, id));
  }

  /** Judges its runs, writes the report, and seals it all. */
  public Assessment finish(
      Specification specification, String version, String day, Optional<KeyPair> key)
      throws IOException {
    ObjectNode resolved = Json.MAPPER.createObjectNode().put("format", Json.FORMAT);
    write(SPECIFICATION, resolved.setAll(Json.MAPPER.<ObjectNode>valueToTree(specification)));
    Assessment assessment = assess(folder);
    Issue issue =
        new Issue(version, day, key.map(pair -> Keys.fingerprint(pair.getPublic())).orElse(""));
    write(RESULTS, ResultsJson.of(assessment, issue));
    String html = TestReport.html(assessment, issue);
    Files.writeString(folder.resolve(HTML), html);
    Files.write(folder.resolve(PDF), Pdf.of(html));
    if (key.isPresent()) {
      Files.writeString(folder.resolve(SIGNER), Keys.pem(key.get().getPublic()));
    }
    byte[] manifest = Checksums.of(folder);
    if (key.isPresent()) {
      Files.write(folder.resolve(SIGNATURE), Keys.sign(manifest, key.get()));
    }
    Files.write(folder.resolve(MANIFEST), manifest);
    return assessment;
  }

  private void write(String name, JsonNode json) throws IOException {
    Files.writeString(folder.resolve(name), json.toPrettyString() + "\n");
  }

  /** From the folder alone, so that issuing and verifying cannot differ. */
  static Assessment assess(Path folder) throws IOException {
    Specification specification =
        Json.MAPPER.treeToValue(read(folder.resolve(SPECIFICATION)), Specification.class);
    if (!Files.isDirectory(folder.resolve(RUNS))) {
      return Assessment.of(specification, List.of());
    }
    try (Stream<Path> entries = Files.list(folder.resolve(RUNS))) {
      return Assessment.of(
          specification,
          entries
              .filter(Files::isDirectory)
              .sorted(
                  Comparator.comparingInt(
                          (Path run) -> String.valueOf(run.getFileName()).indexOf('-'))
                      .thenComparing(Comparator.naturalOrder()))
              .map(RunFolder::new)
              .toList());
    }
  }

  static JsonNode read(Path file) throws IOException {
    JsonNode json = Json.MAPPER.readTree(Source.file(file).read(256 << 20));
    if (!json.isObject() || json.path("format").asInt() != Json.FORMAT) {
      throw new BadInputException(
          Position.of(file.toString()),
          "this is not of format " + Json.FORMAT + ", the only one that this cellrig reads");
    }
    return json;
  }
}
