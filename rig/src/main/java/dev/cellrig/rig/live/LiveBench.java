package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Instrument;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.lock.InstrumentLock;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.reports.record.SafeState;
import dev.cellrig.scenarios.steps.Micros;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A bench's instruments on their links, and the switching off that every way out shares. */
public final class LiveBench implements AutoCloseable {
  private static final long LEAST_DEADLINE_MICROS = 2 * Micros.PER_SECOND;

  // Each lost reply can hold a link up for four timeouts.
  private static final int DEADLINE_TIMEOUTS = 8;

  // A contactor should open without current, but must not wait long for a supply that does not
  // answer.
  private static final long CONTACTOR_WAIT_MILLIS = 200;

  private final Map<String, Link> links = new HashMap<>();
  private final Map<Station, Instrument> instruments = new LinkedHashMap<>();
  private @Nullable CompletableFuture<SafeState> off;

  /** Opens nothing yet: each link connects when it is first used. */
  public LiveBench(List<Station> stations) {
    for (Station station : stations) {
      Link link =
          links.computeIfAbsent(
              InstrumentLock.line(station.address()), line -> new Link(station.address()));
      instruments.put(
          station, new Instrument(station.profile(), link, station.address(), station.polled()));
    }
  }

  public Instrument instrument(Station station) {
    return requireNonNull(instruments.get(station));
  }

  /**
   * Switches every output off, once however often it is called. One that fails holds up no other.
   */
  public synchronized CompletableFuture<SafeState> switchOff() {
    if (off == null) {
      for (Map.Entry<Station, Instrument> entry : instruments.entrySet()) {
        if (goesFirst(entry.getKey())) {
          entry.getValue().beginSwitchingOff();
        } else {
          entry.getValue().forbid();
        }
      }
      List<CompletableFuture<SafeState.Off>> all = new ArrayList<>();
      having(LiveBench::goesFirst).forEach(station -> all.add(switchOff(station)));
      CompletableFuture<Void> drivers =
          allOf(all).completeOnTimeout(null, CONTACTOR_WAIT_MILLIS, TimeUnit.MILLISECONDS);
      having(
              station ->
                  !goesFirst(station)
                      && (station.kind() == InstrumentProfile.Kind.RELAY
                          || station.kind() == InstrumentProfile.Kind.ESMC))
          .forEach(station -> all.add(drivers.thenCompose(done -> switchOff(station))));
      having(station -> station.kind() == InstrumentProfile.Kind.CHAMBER)
          .forEach(station -> all.add(switchOff(station)));
      off =
          allOf(all)
              .thenApply(done -> new SafeState(all.stream().map(CompletableFuture::join).toList()));
    }
    return off;
  }

  /** What makes current flow, as does the relay of a short. */
  private static boolean goesFirst(Station station) {
    return station.kind().drives() || station.role() == Station.Role.FAULT;
  }

  private List<Station> having(Predicate<Station> test) {
    return instruments.keySet().stream().filter(test).toList();
  }

  private static CompletableFuture<Void> allOf(List<? extends CompletableFuture<?>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
  }

  private CompletableFuture<SafeState.Off> switchOff(Station station) {
    // The last try may begin just before the deadline; a link that hangs is given up after that.
    long timeoutMicros = station.profile().link().pacing().timeoutMicros();
    long lastTryMicros = Micros.PER_SECOND + 4 * timeoutMicros;
    long deadlineMicros = Math.max(LEAST_DEADLINE_MICROS, DEADLINE_TIMEOUTS * timeoutMicros);
    return instrument(station)
        .switchOff(System.nanoTime() + 1000 * deadlineMicros)
        .orTimeout(deadlineMicros + lastTryMicros, TimeUnit.MICROSECONDS)
        .handle(
            (done, failure) ->
                new SafeState.Off(
                    station.name(),
                    failure == null,
                    failure == null ? "" : Failures.describe(failure)));
  }

  /**
   * Hands the instruments that are confirmed off back to their front panels, as far as they listen.
   */
  public void release(SafeState state) {
    Set<String> doubtful =
        state.instruments().stream()
            .filter(o -> !o.confirmed())
            .map(SafeState.Off::instrument)
            .collect(Collectors.toSet());
    allOf(
            instruments.keySet().stream()
                .filter(s -> !doubtful.contains(s.name()))
                .map(s -> instrument(s).release())
                .toList())
        .exceptionally(failure -> null)
        .completeOnTimeout(null, 1, TimeUnit.SECONDS)
        .join();
  }

  @Override
  public void close() {
    links.values().forEach(Link::close);
  }
}
