package dev.cellrig.scenarios.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads files and keeps their bytes, so that a run's folder holds exactly what the run used even if
 * a file is edited meanwhile.
 */
public final class Inputs {
  private static final int MOST_BYTES_IN_ALL = 64 << 20;

  private final Map<Source, byte[]> files = new LinkedHashMap<>();
  private long bytesInAll;

  /** The file's text, whichever way it was encoded. */
  public String text(Source source, int mostBytes, Problems problems) {
    return Decoding.text(keep(source, mostBytes), source.name(), problems);
  }

  /** The file's bytes. */
  public byte[] keep(Source source, int mostBytes) {
    Source key =
        source.inLibrary() ? source : Source.file(source.path().toAbsolutePath().normalize());
    byte[] bytes = files.get(key);
    if (bytes == null) {
      bytes = source.read(mostBytes);
      bytesInAll += bytes.length;
      if (bytesInAll > MOST_BYTES_IN_ALL) {
        throw new BadInputException(
            new Position(source.name(), 1, 1),
            "with this file the inputs pass the limit of " + (MOST_BYTES_IN_ALL >> 20) + " MB");
      }
      files.put(key, bytes);
    }
    return bytes;
  }

  /**
   * Every file that was read, under a relative name. The user's files keep their places relative to
   * one another, so that the copies can be run again.
   */
  public Map<String, byte[]> copies() {
    Path root = null;
    for (Source source : files.keySet()) {
      if (!source.inLibrary()) {
        root = root == null ? source.path().getParent() : root;
        while (root != null && root.getParent() != null && !source.path().startsWith(root)) {
          root = root.getParent();
        }
      }
    }
    Map<String, byte[]> copies = new LinkedHashMap<>();
    for (Map.Entry<Source, byte[]> file : files.entrySet()) {
      Path path = file.getKey().path();
      if (file.getKey().inLibrary()) {
        path = Path.of("library").resolve(path);
      } else if (root != null && path.startsWith(root)) {
        path = root.relativize(path);
      } else {
        path = path.subpath(0, path.getNameCount());
      }
      copies.put(Source.slashed(path), file.getValue());
    }
    return copies;
  }
}
