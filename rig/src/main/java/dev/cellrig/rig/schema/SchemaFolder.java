package dev.cellrig.rig.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A folder of schemas. Files link to it by a relative path, so that editors need no network. */
public record SchemaFolder(Path path) {
  /** Its name beside the files that link to it. */
  public static final String USUAL = ".cellrig";

  /** The first line of a file that has the usual folder beside it. */
  public static String link(FileKind kind) {
    return "# yaml-language-server: $schema=" + USUAL + "/" + name(kind) + "\n";
  }

  /** Where a schema goes. */
  public Path file(FileKind kind) {
    return path.resolve(name(kind));
  }

  /** Writes a schema. It replaces one that cellrig wrote, and fails on any other file. */
  public void write(FileKind kind) throws IOException {
    Path file = file(kind);
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
    if (Files.isRegularFile(file, NOFOLLOW_LINKS)
        && Files.readString(file, ISO_8859_1).contains(Shorthand.MARK)) {
      Files.delete(file);
    }
    Files.writeString(file, kind.schema().toPrettyString() + "\n", StandardOpenOption.CREATE_NEW);
  }

  private static String name(FileKind kind) {
    return kind.label() + ".schema.json";
  }
}
