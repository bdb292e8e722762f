package dev.cellrig.rig.suite;

import dev.cellrig.scenarios.input.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hands out a night's entries: virtual ones to any worker, and live ones to the benches that can
 * serve them. It is thread-safe.
 */
final class Dispatcher {
  private final List<Entry> waiting;
  private final Placement placement;
  private final Map<String, String> setAside = new LinkedHashMap<>();
  private final Set<String> busy = new HashSet<>();
  private final Set<Consumer<String>> running = new HashSet<>();
  private @Nullable String stopped;

  Dispatcher(List<Entry> entries, Placement placement) {
    this.waiting = new ArrayList<>(entries);
    this.placement = placement;
    // Those with few benches to choose from go first, so that no other takes their only one.
    waiting.sort(Comparator.comparingInt(entry -> benchesOf(entry).size()));
  }

  private List<String> benchesOf(Entry entry) {
    return placement.benches().getOrDefault(entry.id(), List.of());
  }

  synchronized Optional<Entry> nextVirtual() {
    return take(entry -> !entry.isLive());
  }

  /**
   * Waits while a bench that shares an instrument with this one is in use. Empty once it has
   * nothing more to do.
   */
  synchronized Optional<Entry> nextOn(String bench) throws InterruptedException {
    busy.remove(bench);
    notifyAll();
    while (stopped == null && busy.stream().anyMatch(other -> shares(bench, other))) {
      wait();
    }
    Optional<Entry> next =
        setAside.containsKey(bench)
            ? Optional.empty()
            : take(entry -> benchesOf(entry).contains(bench));
    next.ifPresent(entry -> busy.add(bench));
    return next;
  }

  private boolean shares(String one, String other) {
    return !Collections.disjoint(
        placement.lines().getOrDefault(one, Set.of()),
        placement.lines().getOrDefault(other, Set.of()));
  }

  private Optional<Entry> take(Predicate<Entry> suits) {
    Optional<Entry> next =
        stopped == null ? waiting.stream().filter(suits).findFirst() : Optional.empty();
    next.ifPresent(waiting::remove);
    return next;
  }

  /** Nothing more runs on it, nor on any bench that shares an instrument with it. */
  synchronized void setAside(String bench, String why) {
    setAside.putIfAbsent(bench, why);
    placement.lines().keySet().stream()
        .filter(other -> shares(bench, other))
        .forEach(other -> setAside.putIfAbsent(other, why));
  }

  synchronized Map<String, String> setAside() {
    Map<String, String> named = new LinkedHashMap<>();
    setAside.forEach(
        (bench, why) -> named.merge(Position.of(bench).brief(), why, (a, b) -> a + "; " + b));
    return named;
  }

  /**
   * Registers how to stop a run that has begun. If the suite has been stopped meanwhile, it is
   * stopped at once.
   */
  synchronized void began(Consumer<String> stop) {
    running.add(stop);
    if (stopped != null) {
      stop.accept(stopped);
    }
  }

  synchronized void ended(Consumer<String> stop) {
    running.remove(stop);
  }

  /** Starts nothing more, and stops what is running. */
  synchronized void stop(String why) {
    if (stopped == null) {
      stopped = why;
      running.forEach(stop -> stop.accept(why));
      notifyAll();
    }
  }

  /** Why an entry was never handed out; empty if it was. */
  synchronized Optional<String> whyLeft(Entry entry) {
    return Optional.of(entry)
        .filter(waiting::contains)
        .map(
            left ->
                "it was not run: "
                    + (left.isLive() && setAside.keySet().containsAll(benchesOf(left))
                        ? "every bench that can serve it was set aside"
                        : Objects.toString(stopped, "no bench was free")));
  }
}
