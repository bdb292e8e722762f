package dev.cellrig.scenarios.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The shelves of ready files inside the program. Each has an {@code index.txt} of its entries. */
public enum Library {
  SCENARIOS("scenario", ".yaml"),
  /** Steps for other scenarios to include. */
  PARTS("part", ".yaml"),
  DEVICES("device", ".yaml"),
  PROFILES("profile", ".csv"),
  INSTRUMENTS("instrument", ".yaml"),
  BENCHES("bench", ".yaml"),
  SUITES("suite", ".yaml"),
  SPECIFICATIONS("specification", ".yaml");

  /** Before a name, this asks for the entry even where a file has that name. */
  public static final String PREFIX = "library:";

  private final String noun;
  private final String ending;

  Library(String noun, String ending) {
    this.noun = noun;
    this.ending = ending;
  }

  /** An entry's name, and one line that says what it is. */
  public record Entry(String name, String summary, Source source) {}

  /** The shelf's name, such as {@code devices}. */
  public String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The entries, in the index's order. */
  public List<Entry> entries() {
    try (InputStream in = open(folder() + "/index.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split(" +", 2))
          .map(
              parts ->
                  new Entry(
                      parts[0], parts[1], new Source(Path.of(folder(), parts[0] + ending), true)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The entry of that name. */
  public Optional<Source> entry(String name) {
    return entries().stream().filter(e -> e.name().equals(name)).map(Entry::source).findFirst();
  }

  /**
   * Finds what a user named: a file if there is one, and else an entry of this shelf.
   *
   * @param from the file that holds the name, to which a path is relative; null for the command
   *     line
   */
  public Source find(String name, @Nullable Source from, Position at) {
    // No entry's name looks like a path, so in a library file such a name is a parameter that the
    // user set.
    if (from != null && from.inLibrary() && name.contains(".")) {
      return find(name, null, at);
    }
    if (name.startsWith(PREFIX) && entry(name.substring(PREFIX.length())).isPresent()) {
      return entry(name.substring(PREFIX.length())).get();
    }
    Path path;
    try {
      path = from == null ? Path.of(name) : from.path().resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new BadInputException(at, Spelling.quote(name) + " is not a usable file name");
    }
    // What the library includes never depends on the folder that it is run from.
    boolean mayBeFile = from == null || !from.inLibrary();
    boolean fenced = mayBeFile && !Workspace.allows(path, from);
    mayBeFile &= !fenced;
    if (mayBeFile && (Files.isRegularFile(path) || Workspace.draft(path).isPresent())) {
      return Source.file(path);
    }
    Optional<Source> entry = entry(name);
    if (entry.isEmpty() && this == PARTS) {
      entry = SCENARIOS.entry(name);
    }
    // A run's folder serves as a profile.
    if (entry.isEmpty() && this == PROFILES && mayBeFile && Files.isDirectory(path)) {
      return Source.file(path);
    }
    return entry.orElseThrow(
        () ->
            new BadInputException(
                at,
                fenced
                    ? Spelling.quote(name) + " is outside the folder that may be read here"
                    : missing(name, path)));
  }

  private String missing(String name, Path path) {
    if (Files.exists(path)) {
      return Spelling.quote(name) + " is not a file; name a " + noun + " file";
    }
    if (Files.isRegularFile(Path.of(path + ending))) {
      return "no file "
          + Spelling.quote(name)
          + "; did you mean "
          + Spelling.quote(name + ending)
          + "?";
    }
    if (name.contains(".") || name.contains("/")) {
      return "no such file: " + Spelling.oneLine(path.toString());
    }
    return "no file or library "
        + noun
        + " "
        + Spelling.quote(name)
        + Spelling.suggest(name, entries().stream().map(Entry::name).toList());
  }

  static InputStream open(String place) throws IOException {
    InputStream in = Library.class.getResourceAsStream("/dev/cellrig/library/" + place);
    if (in == null) {
      throw new NoSuchFileException(place);
    }
    return in;
  }
}
