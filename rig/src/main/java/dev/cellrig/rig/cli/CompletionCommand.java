package dev.cellrig.rig.cli;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script that completes commands, flags, library names and files.",
    footerHeading = "%nExample:%n",
    footer = "  source <(cellrig completion bash)")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "bash|zsh", description = "The shell.")
  private String shell = "";

  @Override
  public void run() {
    // One script serves both shells, and tells for itself which it is in.
    String unused =
        Fields.choice(Text.of(shell, Position.of("completion")), List.of("bash", "zsh"));
    spec.commandLine().getOut().print(CompletionScript.of(spec.root()));
  }
}
