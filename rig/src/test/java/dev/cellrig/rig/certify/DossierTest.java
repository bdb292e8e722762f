package dev.cellrig.rig.certify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.reports.dossier.Keys;
import dev.cellrig.reports.print.Pdf;
import dev.cellrig.reports.record.Sha256;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DossierTest {
  private static final String NAMES = "Zoë Dvořák, 5 µΩ ≤ 3 °C <img src='cell.yaml'/> & co";

  @TempDir static Path shared;
  private static Path signed;
  private static String publicKey;

  @TempDir Path folder;
  private Certifying bench;
  private Lab lab;

  @BeforeAll
  static void issue() throws IOException {
    Certifying first = new Certifying(shared);
    assertThat(first.lab.command("keygen", first.lab.path("lab.pem")).exit()).isZero();
    publicKey = first.lab.path("lab.pub.pem");
    String spec = first.specification("expect: min(voltage) >= 3.9 V");
    Files.writeString(
        Path.of(spec), "customer: \"" + NAMES + "\\x01\"\n", StandardOpenOption.APPEND);
    Ran ran =
        first.lab.command(
            "certify",
            spec,
            first.run().toString(),
            "--key",
            first.lab.path("lab.pem"),
            "--out",
            first.lab.path("out"));
    assertThat(ran.exit()).as(ran.err()).isEqualTo(1);
    signed = ran.folder();
  }

  @BeforeEach
  void setUp() {
    bench = new Certifying(folder);
    lab = bench.lab;
  }

  private Path copy() throws IOException {
    Path copy = folder.resolve("copy");
    try (Stream<Path> files = Files.walk(signed)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(signed.relativize(file)));
      }
    }
    return copy;
  }

  /** Changes a file as a forger would, with its line in the manifest. */
  private static void forge(Path dossier, String name, byte[] content) throws IOException {
    Certifying.replace(
        dossier.resolve("SHA256SUMS"),
        Sha256.of(Files.readAllBytes(dossier.resolve(name))),
        Sha256.of(content));
    Files.write(dossier.resolve(name), content);
  }

  private static void forge(Path dossier, String name, String from, String to) throws IOException {
    forge(dossier, name, Files.readString(dossier.resolve(name)).replace(from, to).getBytes(UTF_8));
  }

  private String refusal(Path dossier, String... options) {
    Ran ran =
        lab.command(
            Stream.concat(Stream.of("verify", dossier.toString()), Arrays.stream(options))
                .toArray(String[]::new));
    assertThat(ran.exit()).as(ran.out() + ran.err()).isEqualTo(1);
    return ran.out();
  }

  private static int peer(Path in, String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
          .directory(in.toFile())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException e) {
      return org.junit.jupiter.api.Assumptions.abort(command[0] + " is not installed");
    }
  }

  @Test
  void anIntactDossierVerifiesThoughItsRequirementFailed() {
    Ran ran = lab.command("verify", signed.toString(), "--key", publicKey);
    assertThat(ran.out())
        .contains("intact", "FAIL in rehearsal: 0 of 1", "which is the one that you supplied");
    assertThat(ran.exit()).isZero();
  }

  @Test
  void everyPageIsMarkedAndUsersTextStaysText() throws IOException {
    String text =
        Pdf.text(Files.readAllBytes(signed.resolve("report.pdf"))).replaceAll("\\s+", " ");
    int pages = (int) Pattern.compile("Page \\d+ of ").matcher(text).results().count();
    assertThat(pages).isGreaterThan(2);
    assertThat(text)
        .contains(
            NAMES,
            "Page " + pages + " of " + pages,
            "End of test report TR-7",
            "claims no accreditation");
    assertThat(text.split("REHEARSAL", -1)).hasSize(pages + 1);
    assertThat(text.split("Test report TR-7", -1)).hasSize(pages + 2);
    assertThat(Files.readString(signed.resolve("report.html"))).doesNotContain("<img");
  }

  @Test
  void eachChangedMissingOrAddedFileIsNamed() throws IOException {
    Path dossier = copy();
    Files.writeString(dossier.resolve("report.html"), " ", StandardOpenOption.APPEND);
    Files.delete(dossier.resolve("runs/01-run-1/junit.xml"));
    Files.delete(dossier.resolve("SHA256SUMS.sig"));
    Files.writeString(dossier.resolve("runs/note.txt"), "");
    Files.createSymbolicLink(dossier.resolve("link"), folder);
    Files.createSymbolicLink(
        dossier.resolve("report.pdf.new"),
        Files.move(dossier.resolve("report.pdf"), folder.resolve("moved.pdf")));
    Files.move(dossier.resolve("report.pdf.new"), dossier.resolve("report.pdf"));
    assertThat(refusal(dossier))
        .contains(
            "changed: report.html",
            "missing: runs/01-run-1/junit.xml",
            "missing: SHA256SUMS.sig",
            "added: runs/note.txt",
            "added: link, a symbolic link",
            "changed: report.pdf, a symbolic link");
  }

  @Test
  void aRewrittenManifestHidesNeitherAVerdictNorItsSignature() throws IOException {
    Path dossier = copy();
    forge(dossier, "results.json", "\"FAIL\"", "\"PASS\"");
    assertThat(refusal(dossier))
        .contains(
            "R1 verdict is stated as \"PASS\", but the raw data give \"FAIL\"",
            "the signature is not valid");
  }

  @Test
  void anotherSignerFails() {
    assertThat(lab.command("keygen", lab.path("other")).exit()).isZero();
    assertThat(refusal(signed, "--key", lab.path("other.pub.pem")))
        .contains("NOT the one that you supplied");
    assertThat(lab.command("keygen", lab.path("other")).err()).contains("never overwritten");
    assertThat(lab.command("verify", signed.toString(), "--key", lab.path("other")).err())
        .contains("this is a private key");
  }

  @Test
  void anUnsignedDossierFailsWithAKeyOrWithAnotherReport() throws IOException {
    Ran ran =
        lab.command(
            "certify",
            bench.specification("check: Holds up"),
            bench.live("serial: A-1", "").toString(),
            "--out",
            lab.path("out"));
    assertThat(ran.exit()).as(ran.err()).isZero();
    assertThat(ran.text("report.html"))
        .doesNotContain("REHEARSAL")
        .contains("A-1", "None recorded");

    forge(ran.folder(), "report.pdf", Files.readAllBytes(signed.resolve("report.pdf")));
    forge(ran.folder(), "report.html", "A-1", "A-2");
    assertThat(refusal(ran.folder(), "--key", publicKey))
        .contains(
            "changed: report.pdf",
            "changed: report.html",
            "not signed by the key that you supplied");
  }

  @Test
  void opensslAndSha256sumAgree() throws IOException, InterruptedException {
    assertThat(peer(signed, "sha256sum", "-c", "SHA256SUMS")).isZero();
    assertThat(
            peer(
                signed,
                "openssl",
                "pkeyutl",
                "-verify",
                "-rawin",
                "-pubin",
                "-inkey",
                publicKey,
                "-in",
                "SHA256SUMS",
                "-sigfile",
                "SHA256SUMS.sig"))
        .isZero();
    assertThat(peer(folder, "openssl", "genpkey", "-algorithm", "ed25519", "-out", "key.pem"))
        .isZero();
    assertThat(peer(folder, "openssl", "pkey", "-in", "key.pem", "-pubout", "-out", "key.pub"))
        .isZero();
    assertThat(Keys.readPrivate(folder.resolve("key.pem")).getPublic())
        .isEqualTo(Keys.readPublic(folder.resolve("key.pub")));
    assertThat(Files.readString(signed.resolve("SHA256SUMS")))
        .doesNotContain(Sha256.of(Files.readAllBytes(shared.resolve("lab.pem"))));
  }

  @Test
  void badInputWritesNothing() {
    String spec = bench.specification("check: Holds up");
    assertThat(
            lab.command("certify", spec, "--run", "--key", publicKey, "--out", lab.path("out"))
                .err())
        .contains("this is a public key");
    assertThat(lab.command("certify", spec, folder.toString(), "--out", lab.path("out")).err())
        .contains("no run is here");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(lab.command("certify", spec, "--run", "--out", folder.toString()).err())
        .contains("never overwrites");
    assertThat(lab.command("verify", folder.toString()).exit()).isEqualTo(2);
  }

  @Test
  void aDeviceHeldInPlaceOfTheDesignCannotPassForIt() {
    Ran ran =
        lab.command(
            "certify",
            bench.specification("check: Holds up, samples: 2"),
            "--run",
            "--actual",
            lab.file("other.yaml", LinearCell.YAML + "\n# Worn\n"),
            "--out",
            lab.path("out"));
    assertThat(ran.out()).contains("02-sag, seed 2", "can fail for the design but not pass for it");
    assertThat(ran.exit()).isEqualTo(4);
  }

  // Its rehearsal is too slow to be a test, and is run by .ci/run.
  @Test
  void theLibrarysExampleCanBePlanned() {
    assertThat(
            SpecificationFile.read("example-pack", Optional.empty()).specification().requirements())
        .hasSize(9);
  }
}
