package dev.cellrig.scenarios.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A folder that reading is confined to, for input that comes over the network. Every file that one
 * file names is found by {@link Library#find}, which asks here.
 *
 * @param trusted files that may lie anywhere, and may name files anywhere, as a bench file does
 * @param drafts text that is read in place of a file's own, by absolute path
 */
public record Workspace(Path root, Set<Path> trusted, Map<Path, String> drafts) {
  private static final ThreadLocal<@Nullable Workspace> CURRENT = new ThreadLocal<>();

  /** The folder must exist. */
  public static Workspace of(Path root, Collection<Path> trusted) {
    return new Workspace(
        real(root), trusted.stream().map(Workspace::real).collect(Collectors.toSet()), Map.of());
  }

  /** The same with text that has not been saved. */
  public Workspace with(Path file, String text) {
    return new Workspace(root, trusted, Map.of(real(file), text));
  }

  /** Reads something on this thread, within the folder. */
  public <T> T confine(Supplier<T> reading) {
    CURRENT.set(this);
    try {
      return reading.get();
    } finally {
      CURRENT.remove();
    }
  }

  /** Whether a path leads into the folder, links followed, and through nothing hidden. */
  public boolean holds(Path path) {
    Path real = real(path);
    return real.startsWith(root)
        && StreamSupport.stream(root.relativize(real).spliterator(), false)
            .noneMatch(name -> name.toString().startsWith("."));
  }

  static boolean allows(Path path, @Nullable Source from) {
    Workspace here = CURRENT.get();
    if (here == null || here.holds(path) || (from == null && here.trusted.contains(real(path)))) {
      return true;
    }
    // Only through a trusted file can one outside the folder have been reached.
    return from != null
        && draft(from.path()).isEmpty()
        && (here.trusted.contains(real(from.path())) || !here.holds(from.path()));
  }

  static Optional<String> draft(Path path) {
    Workspace here = CURRENT.get();
    return here == null ? Optional.empty() : Optional.ofNullable(here.drafts.get(real(path)));
  }

  /** With links followed, as far as the path exists. */
  private static Path real(Path path) {
    Path whole = path.toAbsolutePath();
    try {
      return whole.toRealPath();
    } catch (IOException e) {
      Path parent = whole.getParent();
      return parent == null ? whole : real(parent).resolve(whole.getFileName()).normalize();
    }
  }
}
