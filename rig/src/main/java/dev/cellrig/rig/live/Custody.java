package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.reports.record.SafeState;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bench in a run's hands: locked, guarded and connected. Closing it switches off whatever
 * happened, so no way out of a live run can miss the stop path.
 */
final class Custody implements Closeable {
  final LiveBench bench;
  final BenchLocks locks;
  final LiveFaults faults;
  private @Nullable Guard guard;
  private boolean touched;

  Custody(Bench file) throws IOException {
    this.locks = new BenchLocks(file.stations());
    this.bench = new LiveBench(file.stations());
    this.faults = new LiveFaults(file, bench);
  }

  void guardBy(Guard started) {
    guard = started;
  }

  Guard guard() {
    return requireNonNull(guard);
  }

  /** Call it before the first instrument is told anything. */
  void touch() throws IOException {
    guard().arm();
    touched = true;
  }

  /** Switches off; empty if no instrument was ever told anything. */
  Optional<SafeState> safeState() {
    return touched ? Optional.of(bench.switchOff().join()) : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    boolean off = false;
    try (locks;
        faults) {
      try (bench) {
        Optional<SafeState> state = safeState();
        off = state.map(SafeState::isConfirmed).orElse(true);
        state.ifPresent(bench::release);
      } finally {
        if (guard != null) {
          guard.dismiss(off);
        }
      }
    }
  }
}
