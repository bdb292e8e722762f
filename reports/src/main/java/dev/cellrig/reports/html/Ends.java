package dev.cellrig.reports.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The first and the last items of a sequence of any length. */
final class Ends<T> {
  private final int atEachEnd;
  private final List<T> first = new ArrayList<>();
  private final Deque<T> last = new ArrayDeque<>();
  private long count;

  Ends(int atEachEnd) {
    this.atEachEnd = atEachEnd;
  }

  void add(T item) {
    count++;
    if (first.size() < atEachEnd) {
      first.add(item);
      return;
    }
    if (last.size() == atEachEnd) {
      last.removeFirst();
    }
    last.addLast(item);
  }

  /** The latest of the kept items that is wanted. */
  Optional<T> newest(Predicate<T> wanted) {
    for (Iterator<T> items = last.descendingIterator(); items.hasNext(); ) {
      T item = items.next();
      if (wanted.test(item)) {
        return Optional.of(item);
      }
    }
    return first.stream().filter(wanted).reduce((earlier, later) -> later);
  }

  /** All that is kept. */
  Excerpt<T> excerpt() {
    return excerpt(2 * atEachEnd);
  }

  /** At most so many items, half from each end. */
  Excerpt<T> excerpt(int most) {
    List<T> kept = new ArrayList<>(first);
    kept.addAll(last);
    return Excerpt.of(kept, count, most);
  }
}
