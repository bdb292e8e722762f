package dev.cellrig.reports.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.reports.record.Sha256;
import dev.cellrig.scenarios.input.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A dossier's manifest, in the form that {@code sha256sum -c} reads. It lists every file but itself
 * and its signature.
 */
final class Checksums {
  private static final Pattern LINE =
      Pattern.compile("(\\\\?)([0-9a-f]{64}) [ *](.+)", Pattern.DOTALL);

  private Checksums() {}

  static byte[] of(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Path> file : entries(folder).entrySet()) {
      String escaped =
          file.getKey().replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
      text.append(escaped.equals(file.getKey()) ? "" : "\\")
          .append(Sha256.of(List.of(file.getValue())))
          .append("  ")
          .append(escaped)
          .append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  /**
   * A sentence for each file that is not as the manifest has it. Only files that are found in the
   * folder are opened.
   */
  static List<String> differences(Path folder, byte[] manifest) throws IOException {
    List<String> differences = new ArrayList<>();
    Map<String, Path> unlisted = entries(folder);
    List<String> lines = new String(manifest, UTF_8).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (!line.matches()) {
        differences.add(
            "changed: %s, whose line %s is no checksum".formatted(Dossier.MANIFEST, i + 1));
        continue;
      }
      String name = line.group(1).isEmpty() ? line.group(3) : unescaped(line.group(3));
      Path file = unlisted.remove(name);
      if (file == null) {
        differences.add("missing: " + name);
      } else if (!isPlain(file) || !Sha256.of(List.of(file)).equals(line.group(2))) {
        differences.add("changed: " + name + kind(file));
      }
    }
    unlisted.forEach((name, file) -> differences.add("added: " + name + kind(file)));
    return differences;
  }

  private static String unescaped(String name) {
    return Pattern.compile("\\\\(.)")
        .matcher(name)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(found.group(1).replace('n', '\n').replace('r', '\r')));
  }

  /** Everything but folders, by its path with slashes. Links are not followed. */
  static Map<String, Path> entries(Path folder) throws IOException {
    Map<String, Path> entries = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      walk.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .forEach(path -> entries.put(Source.slashed(folder.relativize(path)), path));
    }
    Stream.of(Dossier.MANIFEST, Dossier.SIGNATURE)
        .filter(name -> isPlain(folder.resolve(name)))
        .forEach(entries::remove);
    return entries;
  }

  static boolean isPlain(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static String kind(Path file) {
    return Files.isSymbolicLink(file)
        ? ", a symbolic link"
        : isPlain(file) ? "" : ", which is no plain file";
  }
}
