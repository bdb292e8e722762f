package dev.cellrig.reports.log;

import java.util.List;

/**
 * What the user has settled about a log. Each key is a flag's name without its dashes.
 *
 * @param columns each as in {@code voltage=NAME}
 */
public record LogOptions(List<String> columns) {
  /** Everything is told from the file. */
  public static final LogOptions NONE = new LogOptions(List.of());
}
