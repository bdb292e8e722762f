package dev.cellrig.rig.cli;

import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Shows the library of ready scenarios, devices and the rest.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELF",
      description = "Shows one shelf alone, such as devices.")
  private @Nullable String only;

  @Override
  public void run() {
    List<String> all = Arrays.stream(Library.values()).map(Library::folder).toList();
    List<String> wanted =
        only == null ? all : List.of(Fields.choice(Text.of(only, Position.of("list")), all));
    PrintWriter out = spec.commandLine().getOut();
    for (Library shelf : Library.values()) {
      if (wanted.contains(shelf.folder())) {
        out.println(shelf.folder() + ":");
        shelf.entries().forEach(entry -> out.printf("  %-21s %s%n", entry.name(), entry.summary()));
        out.println();
      }
    }
    out.println(
        "\"cellrig run NAME\" runs a scenario; \"cellrig new NAME\" copies any entry out to edit.");
  }
}
