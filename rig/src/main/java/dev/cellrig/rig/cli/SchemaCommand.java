package dev.cellrig.rig.cli;

import dev.cellrig.rig.schema.FileKind;
import dev.cellrig.rig.schema.SchemaFolder;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "schema",
    description = "Gives the JSON Schemas by which editors complete and check cellrig's files.",
    footerHeading = "%nExamples:%n",
    footer = {"  cellrig schema", "  cellrig schema device", "  cellrig schema --out schemas"})
final class SchemaCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description =
          "One kind of file, such as scenario or bench. Without --out its schema is printed. Default: all are written.")
  private @Nullable String kind;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to. Default: " + SchemaFolder.USUAL + ".")
  private @Nullable Path out;

  @Override
  public void run() {
    PrintWriter stdout = spec.commandLine().getOut();
    List<FileKind> kinds =
        kind == null
            ? List.of(FileKind.values())
            : List.of(Fields.choice(Text.of(kind, Position.of("schema")), FileKind.values()));
    if (kind != null && out == null) {
      stdout.println(kinds.get(0).schema().toPrettyString());
      return;
    }
    SchemaFolder folder = new SchemaFolder(out == null ? Path.of(SchemaFolder.USUAL) : out);
    for (FileKind one : kinds) {
      try {
        folder.write(one);
      } catch (IOException e) {
        throw new BadInputException(
            Position.of(folder.file(one).toString()),
            "cannot write it: " + FileFailure.cause(e) + "; choose another folder with --out");
      }
      stdout.println("Wrote " + folder.file(one));
    }
  }
}
