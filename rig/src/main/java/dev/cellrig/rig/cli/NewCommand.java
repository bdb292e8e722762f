package dev.cellrig.rig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.cellrig.rig.schema.FileKind;
import dev.cellrig.rig.schema.SchemaFolder;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "new",
    description = "Copies an entry out of the library, as a start for a file of your own.",
    footerHeading = "%nExamples:%n",
    footer = {"  cellrig new hppc", "  cellrig new nmc-cell my-cell.yaml"})
final class NewCommand implements Runnable {
  private static final int MOST_BYTES = 1 << 20;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "NAME", description = "A name from \"cellrig list\".")
  private String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The file or folder to copy it to. Default: its own name in this folder. No file is ever overwritten.")
  private @Nullable String file;

  @Option(names = "--out", paramLabel = "FILE", description = "The same as FILE.")
  private @Nullable String out;

  @Override
  public void run() {
    if (file != null && out != null) {
      throw new BadInputException(Position.of("--out"), "the file is named twice; keep one");
    }
    List<Library.Entry> entries =
        Arrays.stream(Library.values()).flatMap(shelf -> shelf.entries().stream()).toList();
    List<String> names = entries.stream().map(Library.Entry::name).toList();
    Source source =
        entries
            .get(names.indexOf(Fields.choice(Text.of(name, Position.of("new")), names)))
            .source();
    Optional<FileKind> kind =
        Arrays.stream(Library.values())
            .filter(shelf -> source.path().startsWith(shelf.folder()))
            .findFirst()
            .flatMap(FileKind::of);
    String named = Objects.requireNonNullElse(file == null ? out : file, "");
    Path target = path(named);
    if (named.endsWith("/") || Files.isDirectory(target)) {
      target = target.resolve(source.path().getFileName());
    }
    try {
      Path folder = requireNonNull(target.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(
          target,
          kind.map(SchemaFolder::link).orElse("") + new String(source.read(MOST_BYTES), UTF_8),
          StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new BadInputException(
          Position.of(target.toString()),
          "cannot write it: " + FileFailure.cause(e) + "; name another file");
    }
    spec.commandLine().getOut().println("Wrote " + target);
    if (kind.isPresent()) {
      writeSchema(new SchemaFolder(target.resolveSibling(SchemaFolder.USUAL)), kind.get());
    }
  }

  /** The copy runs without its schema, so this is no failure of the command. */
  private void writeSchema(SchemaFolder folder, FileKind kind) {
    try {
      folder.write(kind);
    } catch (IOException e) {
      Summary.note(
          spec.commandLine().getErr(),
          Position.of(folder.file(kind).toString()),
          "the schema for editors was not written: " + FileFailure.cause(e));
    }
  }

  private static Path path(String named) {
    try {
      return Path.of(named);
    } catch (InvalidPathException e) {
      throw new BadInputException(Position.of(named), "no file can have this name; choose another");
    }
  }
}
