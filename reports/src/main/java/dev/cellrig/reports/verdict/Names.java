package dev.cellrig.reports.verdict;

import java.util.List;

/** Lists of devices and the like, kept to a line. */
public final class Names {
  private static final int MOST = 6;

  private Names() {}

  /** All of a few; of many, the first two and the last with their number. */
  public static String some(List<String> names) {
    return names.size() <= MOST
        ? String.join(", ", names)
        : "%s, %s … %s (%s in all)"
            .formatted(names.get(0), names.get(1), names.get(names.size() - 1), names.size());
  }
}
