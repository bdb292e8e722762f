package dev.cellrig.reports.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.print.Issue;
import dev.cellrig.reports.print.Pdf;
import dev.cellrig.reports.print.TestReport;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is found of a dossier, which is only read.
 *
 * @param problems a sentence for each thing that is not as it was issued
 * @param signature whether it is signed and by whom, in words
 * @param assessment what its raw data give, if they can be judged
 */
public record Verification(
    List<String> problems, String signature, Optional<Assessment> assessment) {
  private static final int MOST_DIFFERENCES = 20;
  private static final int MOST_BYTES = 256 << 20;

  /**
   * Verifies a folder.
   *
   * @param trusted the key that must have signed it
   * @param version this program's; only the one that issued a report can write it again to compare
   */
  public static Verification of(Path given, Optional<PublicKey> trusted, String version) {
    if (Stream.of(Dossier.MANIFEST, Dossier.RESULTS, Dossier.SPECIFICATION)
        .noneMatch(name -> Files.exists(given.resolve(name)))) {
      throw new BadInputException(
          Position.of(given.toString()),
          "this is no dossier: it has no "
              + Dossier.MANIFEST
              + "; give a folder that \"cellrig certify\" wrote");
    }
    try {
      return inspect(given.toRealPath(), trusted, version);
    } catch (IOException | UncheckedIOException e) {
      IOException cause =
          e instanceof UncheckedIOException wrapped
              ? requireNonNull(wrapped.getCause())
              : (IOException) e;
      throw new BadInputException(
          Position.of(cause instanceof FileSystemException bad ? bad.getFile() : given.toString()),
          "cannot read it: " + FileFailure.cause(cause));
    }
  }

  private static Verification inspect(Path folder, Optional<PublicKey> trusted, String version)
      throws IOException {
    if (!Checksums.isPlain(folder.resolve(Dossier.MANIFEST))) {
      return new Verification(
          List.of("missing: " + Dossier.MANIFEST),
          "nothing can be told without the manifest",
          Optional.empty());
    }
    byte[] manifest = bytes(folder, Dossier.MANIFEST);
    List<String> problems = new ArrayList<>(Checksums.differences(folder, manifest));
    Optional<PublicKey> signer = signer(folder, manifest, problems);
    String signature =
        signer
            .map(
                key ->
                    "signed by the key "
                        + Keys.fingerprint(key)
                        + (trusted.isEmpty()
                            ? ", which came with the dossier and proves nothing of who that is; give the signer's own with --key"
                            : trusted.equals(signer)
                                ? ", which is the one that you supplied"
                                : ", which is NOT the one that you supplied"))
            .orElse(
                Files.exists(folder.resolve(Dossier.SIGNATURE))
                    ? "the signature is not valid"
                    : "not signed, so whoever changes it can also rewrite its manifest");
    Optional<Assessment> assessment = Optional.empty();
    // A link leads out of the dossier, and a pipe never ends.
    if (Checksums.entries(folder).values().stream().allMatch(Checksums::isPlain)) {
      assessment = judge(folder, version, signer, problems);
    }
    if (trusted.isPresent() && !trusted.equals(signer)) {
      problems.add("it is not signed by the key that you supplied");
    }
    return new Verification(problems.stream().distinct().toList(), signature, assessment);
  }

  /** The key in the dossier, if it signed this manifest. */
  private static Optional<PublicKey> signer(Path folder, byte[] manifest, List<String> problems) {
    List<String> missing =
        Stream.of(Dossier.SIGNATURE, Dossier.SIGNER)
            .filter(name -> !Checksums.isPlain(folder.resolve(name)))
            .toList();
    if (missing.size() == 1) {
      problems.add(
          missing.contains(Dossier.SIGNATURE)
              ? "missing: " + Dossier.SIGNATURE
              : "added: " + Dossier.SIGNATURE + ", without " + Dossier.SIGNER);
    }
    if (!missing.isEmpty()) {
      return Optional.empty();
    }
    Optional<PublicKey> signer =
        new Problems()
            .attempt(() -> Keys.readPublic(folder.resolve(Dossier.SIGNER)))
            .filter(key -> Keys.verifies(manifest, bytes(folder, Dossier.SIGNATURE), key));
    if (signer.isEmpty()) {
      problems.add(
          "changed: %s or %s, since the signature does not fit"
              .formatted(Dossier.MANIFEST, Dossier.SIGNATURE));
    }
    return signer;
  }

  private static Optional<Assessment> judge(
      Path folder, String version, Optional<PublicKey> signer, List<String> problems)
      throws IOException {
    try {
      JsonNode stated = Dossier.read(folder.resolve(Dossier.RESULTS));
      Issue issue =
          new Issue(
              stated.path("version").asText(),
              stated.path("issued").asText(),
              stated.path("signer").asText());
      Assessment assessment = Dossier.assess(folder);
      ResultsJson.differences(Dossier.RESULTS + ":", stated, ResultsJson.of(assessment, issue))
          .limit(MOST_DIFFERENCES)
          .forEach(problems::add);
      if (problems.isEmpty() && !issue.signer().equals(signer.map(Keys::fingerprint).orElse(""))) {
        problems.add("its signature is not the one that its report names");
      }
      if (problems.isEmpty()) {
        compareReports(folder, assessment, issue, issue.version().equals(version), problems);
      }
      return Optional.of(assessment);
    } catch (BadInputException | JacksonException e) {
      problems.add(
          "the verdicts cannot be computed again: "
              + (e instanceof JacksonException json
                  ? "a JSON file at its top is damaged: "
                      + Spelling.quote(json.getOriginalMessage())
                  : e.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * Another version may lay a report out otherwise, so then only its statement of conformity is
   * looked for.
   */
  private static void compareReports(
      Path folder, Assessment assessment, Issue issue, boolean sameVersion, List<String> problems)
      throws IOException {
    String html = TestReport.html(assessment, issue);
    String statedHtml = new String(bytes(folder, Dossier.HTML), UTF_8);
    String statedPdf = Pdf.text(bytes(folder, Dossier.PDF));
    if (sameVersion ? !statedHtml.equals(html) : !statedHtml.contains(assessment.tally())) {
      problems.add("changed: " + Dossier.HTML + ", which does not say what the raw data give");
    }
    if (sameVersion
        ? !statedPdf.equals(Pdf.text(Pdf.of(html)))
        : !statedPdf.contains(assessment.tally())) {
      problems.add("changed: " + Dossier.PDF + ", which does not say what the raw data give");
    }
  }

  private static byte[] bytes(Path folder, String name) {
    return Source.file(folder.resolve(name)).read(MOST_BYTES);
  }
}
