package dev.cellrig.rig.cli;

import dev.cellrig.reports.conformity.Assessment;
import dev.cellrig.reports.conformity.Conformity;
import dev.cellrig.reports.conformity.Finding;
import dev.cellrig.reports.dossier.Dossier;
import dev.cellrig.reports.dossier.GivenRuns;
import dev.cellrig.reports.dossier.Keys;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.certify.Programme;
import dev.cellrig.rig.certify.SpecificationFile;
import dev.cellrig.rig.run.Version;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "certify",
    description = {
      "Judges runs against a specification, and makes a dossier: a test report as PDF and HTML, with all its data and checksums.",
      "It exits by the requirements' verdicts."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cellrig certify example-pack --run --out dossier",
      "  cellrig certify pack.yaml runs/ --key lab.pem --out dossier"
    })
final class CertifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SPEC",
      description = "A name from \"cellrig list\", or a file.")
  private String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "RUNS",
      description = "Run folders, or folders that hold some, such as a suite's.")
  private List<Path> given = new ArrayList<>();

  @Option(
      names = "--run",
      description = "Rehearses every test on the virtual bench, with a seed for each sample.")
  private boolean run;

  @Option(
      names = "--actual",
      paramLabel = "DEVICE",
      description =
          "With --run: holds this device in place of the design, as \"run\" does. It can fail a requirement, but not pass one.")
  private @Nullable String actual;

  @Option(
      names = "--key",
      paramLabel = "PRIVATE",
      description = "Signs the dossier with this Ed25519 key, from \"cellrig keygen\" or OpenSSL.")
  private @Nullable Path key;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder. Default: a new one under runs/.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (actual != null && (!run || !given.isEmpty())) {
      throw new BadInputException(
          Position.of("--actual"),
          "this is for a rehearsal alone; give it with --run, and without run folders");
    }
    Programme programme = SpecificationFile.read(name, Optional.ofNullable(actual));
    Optional<KeyPair> signer = Optional.ofNullable(key).map(Keys::readPrivate);
    List<RunFolder> runs = GivenRuns.in(given);
    Path folder = out != null ? out : FolderOption.stamped("dossier");
    Dossier dossier = Dossier.begin(folder);
    dossier.addInputs(programme.inputs());
    for (RunFolder one : runs) {
      dossier.add(one);
    }
    Summary summary = new Summary(spec.commandLine().getOut());
    Verdict rehearsed =
        run ? programme.rehearseIn(dossier, line -> summary.line("Rehearsed", line)) : Verdict.PASS;
    Assessment assessment =
        dossier.finish(
            programme.specification(),
            Version.number(),
            LocalDate.now(ZoneOffset.UTC).toString(),
            signer);
    for (Finding finding : assessment.findings()) {
      summary.line(
          finding.conformity().label(),
          finding.requirement().id() + ": " + finding.requirement().text());
      if (finding.conformity() != Conformity.PASS) {
        summary.line("", finding.message());
      }
    }
    assessment.flags().forEach(flag -> summary.line("Flag", flag));
    summary.line("Report", folder.resolve(Dossier.PDF).toString());
    summary.line(
        "Signature",
        signer
            .map(pair -> "signed by the key " + Keys.fingerprint(pair.getPublic()))
            .orElse("not signed"));
    summary.line("Verdict", verdict(assessment));
    if (rehearsed.compareTo(Verdict.FAIL) > 0) {
      summary.line(
          rehearsed.name(), "a run of the rehearsal did not come to its end; its report says why");
      return rehearsed.exitCode();
    }
    return assessment.verdict().exitCode();
  }

  static String verdict(Assessment assessment) {
    return assessment.verdict()
        + (assessment.isRehearsal() ? " in rehearsal: " : ": ")
        + assessment.tally();
  }
}
