package dev.cellrig.rig.cli;

import dev.cellrig.reports.dossier.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "keygen",
    description = "Makes an Ed25519 key pair for signing dossiers. No file is ever overwritten.",
    footerHeading = "%nExample:%n",
    footer = "  cellrig keygen lab.pem")
final class KeygenCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "For the private key. The public one goes beside it, ending in .pub.pem.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    Path publicFile = Path.of(file.toString().replaceFirst("\\.pem$", "") + ".pub.pem");
    String fingerprint = Keys.fingerprint(Keys.generate(file, publicFile));
    Summary summary = new Summary(spec.commandLine().getOut());
    summary.line("Private key", file + "; keep it to yourself");
    summary.line("Public key", publicFile + "; give it to whoever verifies");
    summary.line("Fingerprint", fingerprint);
    return 0;
  }
}
