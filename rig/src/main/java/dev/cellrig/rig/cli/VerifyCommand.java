package dev.cellrig.rig.cli;

import dev.cellrig.reports.dossier.Keys;
import dev.cellrig.reports.dossier.Verification;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.run.Version;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = {
      "Checks a dossier's manifest and signature, and computes its verdicts again from the raw data. It changes nothing.",
      "It exits with 0 if the dossier is intact, whatever its requirements' verdicts, and with 1 if it is not."
    },
    footerHeading = "%nExample:%n",
    footer = "  cellrig verify dossier --key lab.pub.pem")
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A folder that \"cellrig certify\" wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "--key",
      paramLabel = "PUBLIC",
      description = "The dossier must be signed by this Ed25519 key.")
  private @Nullable Path key;

  @Override
  public Integer call() {
    Verification found =
        Verification.of(folder, Optional.ofNullable(key).map(Keys::readPublic), Version.number());
    Summary summary = new Summary(spec.commandLine().getOut());
    found.problems().forEach(problem -> summary.line("Problem", problem));
    summary.line("Signature", found.signature());
    summary.line(
        "Requirements", found.assessment().map(CertifyCommand::verdict).orElse("not judged"));
    summary.line(
        "Dossier",
        found.problems().isEmpty()
            ? "intact: every file is as its manifest has it, and the raw data give the verdicts that it states"
            : "NOT VERIFIED");
    return (found.problems().isEmpty() ? Verdict.PASS : Verdict.FAIL).exitCode();
  }
}
