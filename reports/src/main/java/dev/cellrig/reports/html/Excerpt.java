package dev.cellrig.reports.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A sequence, perhaps without its middle.
 *
 * @param omitted how many items are missing from the middle of {@code items}
 */
record Excerpt<T>(List<T> items, long omitted) {

  static <T> Excerpt<T> of(List<T> all, int most) {
    return of(all, all.size(), most);
  }

  /** At most {@code most} of a sequence of {@code count}, of which both ends are {@code kept}. */
  static <T> Excerpt<T> of(List<T> kept, long count, int most) {
    List<T> items = new ArrayList<>(kept);
    if (items.size() > most) {
      items.subList(most / 2, items.size() - most / 2).clear();
    }
    return new Excerpt<>(items, count - items.size());
  }

  <U> Excerpt<U> map(Function<T, U> mapping) {
    return new Excerpt<>(items.stream().map(mapping).toList(), omitted);
  }

  /** Whether the omitted items belong just before the one at this index. */
  boolean gapBefore(int index) {
    return omitted > 0 && index == items.size() / 2;
  }
}
