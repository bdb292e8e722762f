package dev.cellrig.rig.live;

import dev.cellrig.drivers.lock.InstrumentLock;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.scenarios.input.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;

/** The locks of all of a bench's instruments. */
public final class BenchLocks implements Closeable {
  // A guardian that has just switched a bench off needs a moment to let go.
  private static final long PATIENCE_MILLIS = 1500;

  private final Map<Station, InstrumentLock> locks = new LinkedHashMap<>();

  /** Opens them without taking them. */
  public BenchLocks(List<Station> stations) throws IOException {
    // In one order everywhere, so that two runs cannot each get half.
    Map<String, Station> distinct = new TreeMap<>();
    stations.forEach(
        station -> distinct.putIfAbsent(InstrumentLock.key(station.address()), station));
    for (Station station : distinct.values()) {
      locks.put(station, new InstrumentLock(station.address()));
    }
  }

  /** Takes them for a run, or refuses the run. */
  public void takeForRun(String description) throws IOException {
    for (Map.Entry<Station, InstrumentLock> entry : locks.entrySet()) {
      InstrumentLock lock = entry.getValue();
      String holder = null;
      if (!eventually(() -> lock.take(InstrumentLock.Holder.RUN), 100)) {
        holder = "another run (" + lock.description() + "); wait for it";
      } else if (!eventually(
          () -> !lock.isHeldBy(InstrumentLock.Holder.GUARDIAN), PATIENCE_MILLIS)) {
        holder =
            "the guardian of a run that could not switch it off ("
                + lock.description()
                + "); see to the bench";
      }
      if (holder != null) {
        throw new BadInputException(
            entry.getKey().at(),
            "\""
                + entry.getKey().name()
                + "\" is in use by "
                + holder
                + ", or end that with \"cellrig safe\"");
      }
      lock.requestStop(false);
      lock.describe(description);
    }
  }

  /** Takes them for the guardian of the run that holds them, and says whether it could. */
  public boolean takeForGuardian() throws IOException {
    return !any(
        lock -> !eventually(() -> lock.take(InstrumentLock.Holder.GUARDIAN), PATIENCE_MILLIS));
  }

  /** Asks whoever holds any of them to stop. */
  public void requestStop() throws IOException {
    for (InstrumentLock lock : locks.values()) {
      if (lock.isInUse()) {
        lock.requestStop(true);
      }
    }
  }

  public boolean isStopRequested() throws IOException {
    return any(InstrumentLock::isStopRequested);
  }

  public boolean isInUse() throws IOException {
    return any(InstrumentLock::isInUse);
  }

  /** Waits so long for them to be free, and says whether they are. */
  public boolean awaitFree(long millis) throws IOException {
    return eventually(() -> !isInUse(), millis);
  }

  /** Waits so long for the run that held them to be gone, and with it its hold on the ports. */
  public void awaitOwnerGone(long millis) throws IOException {
    eventually(() -> !any(lock -> lock.isHeldBy(InstrumentLock.Holder.RUN)), millis);
  }

  /** Whether a simulator serves any of the instruments. */
  public boolean isSimulated() throws IOException {
    return any(lock -> lock.isHeldBy(InstrumentLock.Holder.SIMULATOR));
  }

  private interface LockTest {
    boolean holds(InstrumentLock lock) throws IOException;
  }

  private interface Condition {
    boolean holds() throws IOException;
  }

  private boolean any(LockTest test) throws IOException {
    for (InstrumentLock lock : locks.values()) {
      if (test.holds(lock)) {
        return true;
      }
    }
    return false;
  }

  /** Asking whether a lock is held takes it for an instant, so one refusal proves nothing. */
  private static boolean eventually(Condition condition, long millis) throws IOException {
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (!condition.holds()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      LockSupport.parkNanos(20_000_000);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    for (InstrumentLock lock : locks.values()) {
      lock.close();
    }
  }
}
