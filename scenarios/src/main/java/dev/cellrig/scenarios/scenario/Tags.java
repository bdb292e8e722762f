package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each of a scenario's tags a bit. */
public final class Tags {
  // The bits travel in a double, which holds 53 exactly.
  private static final int MOST = 50;

  private final List<String> names = new ArrayList<>();

  Tags() {}

  /** The bits of some tags among all of a scenario's. */
  public static long bits(List<String> some, List<String> all) {
    return some.stream()
        .filter(all::contains)
        .mapToLong(tag -> 1L << all.indexOf(tag))
        .reduce(0, (a, b) -> a | b);
  }

  /** The tags that some bits stand for. */
  public static List<String> names(long bits, List<String> all) {
    return IntStream.range(0, all.size())
        .filter(i -> (bits >> i & 1) != 0)
        .mapToObj(all::get)
        .toList();
  }

  List<String> names() {
    return List.copyOf(names);
  }

  long bit(Text tag) {
    if (!names.contains(tag.value())) {
      if (names.size() == MOST) {
        throw tag.error(
            "this passes the limit of " + MOST + " tags and included files with checks");
      }
      names.add(tag.value());
    }
    return 1L << names.indexOf(tag.value());
  }
}
