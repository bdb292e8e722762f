package dev.cellrig.drivers.link;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One socket or serial port, with one thread and one queue for all the units on it. It opens at the
 * first exchange, and again after a loss.
 */
public final class Link implements AutoCloseable {
  private static final long CLOSE_MILLIS = 1000;

  /** Work for the link's thread, which may make any number of blocking calls to clients. */
  public interface Job<T> {
    T run() throws IOException;
  }

  private record Task<T>(Job<T> job, CompletableFuture<T> result, boolean urgent) {
    void run() {
      try {
        if (!result.isDone()) {
          result.complete(job.run());
        }
      } catch (IOException | RuntimeException | Error e) {
        // The thread must live on, to switch off.
        result.completeExceptionally(e);
      }
    }
  }

  private final Address address;
  private final Queue<Task<?>> normal = new ConcurrentLinkedQueue<>();
  private final Queue<Task<?>> urgent = new ConcurrentLinkedQueue<>();
  private final Connection connection;
  private final Exchanges exchanges;
  private final Thread thread;
  private volatile @Nullable Task<?> running;
  private volatile boolean closed;

  public Link(Address address) {
    this(
        address,
        () -> address.form().isSerial() ? SerialPorts.open(address) : SocketWire.open(address));
  }

  Link(Address address, Connection.Opener opener) {
    this.address = address;
    connection = new Connection(address.line(), opener);
    exchanges = new Exchanges(connection, new RunningTurn(), address);
    thread = Daemons.create("link " + address.line(), this::serve);
    if (address.form().isSerial()) {
      ExitDelay.hold();
    }
    thread.start();
  }

  /** Queues a job. It is skipped if its future is cancelled before its turn. */
  public <T> CompletableFuture<T> submit(Job<T> job) {
    return enqueue(normal, new Task<>(job, new CompletableFuture<>(), false));
  }

  /**
   * Queues a job ahead of all normal ones, and cancels the one that runs. Those that wait still run
   * afterwards. Each exchange of an urgent job is tried once.
   */
  public <T> CompletableFuture<T> urgent(Job<T> job) {
    CompletableFuture<T> result = enqueue(urgent, new Task<>(job, new CompletableFuture<>(), true));
    connection.wake();
    return result;
  }

  private <T> CompletableFuture<T> enqueue(Queue<Task<?>> queue, Task<T> task) {
    queue.add(task);
    LockSupport.unpark(thread);
    if (closed) {
      failWaiting();
    }
    return task.result();
  }

  /** From now on, these befall the normal jobs' exchanges with a unit. */
  public void disturb(Address unit, List<Disturbance> faults) {
    exchanges.disturbances.put(unit.unit(), faults);
  }

  /** Inside a job: does work that no injected fault may touch. */
  public <T> T undisturbed(Job<T> work) throws IOException {
    checkThread();
    exchanges.spared = true;
    try {
      return work.run();
    } finally {
      exchanges.spared = false;
    }
  }

  /**
   * For clients, inside a job: sends a request and gives its reply.
   *
   * @param requests makes each try from a 16-bit number that no recent one has had
   */
  public <T> T exchange(Address to, Pacing pacing, IntFunction<Request<T>> requests)
      throws LinkException {
    checkThread();
    return exchanges.exchange(to, pacing, requests);
  }

  /** For clients, inside a job: sends once what gets no reply, and keeps the link quiet after. */
  public void send(Address to, Pacing pacing, byte[] bytes, long quietMicros) throws LinkException {
    checkThread();
    exchanges.send(to, pacing, bytes, quietMicros);
  }

  private void checkThread() {
    if (!thread.equals(Thread.currentThread()) || running == null) {
      throw new IllegalStateException("a client must be called from a job of its link");
    }
  }

  private void serve() {
    Spin spin = new Spin();
    spin.start();
    try {
      while (!closed) {
        // An interrupt that a job left behind would end every later wait at once.
        Thread.interrupted();
        Task<?> task = urgent.poll();
        if (task == null) {
          task = normal.poll();
        }
        if (task != null) {
          spin.end();
          running = task;
          task.run();
          running = null;
          spin.start();
        } else if (!spin.again()) {
          LockSupport.park(this);
        }
      }
      connection.close();
    } finally {
      if (address.form().isSerial()) {
        ExitDelay.release();
      }
    }
  }

  /** Fails the jobs that wait or run, and frees the socket or port. It takes a second at most. */
  @Override
  public void close() {
    closed = true;
    connection.wake();
    LockSupport.unpark(thread);
    failWaiting();
    if (thread.equals(Thread.currentThread())) {
      return;
    }
    try {
      thread.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Task<?> stuck = running;
    if (stuck != null) {
      stuck.result().completeExceptionally(closedFailure());
    }
  }

  private void failWaiting() {
    for (Queue<Task<?>> queue : List.of(urgent, normal)) {
      for (Task<?> task = queue.poll(); task != null; task = queue.poll()) {
        task.result().completeExceptionally(closedFailure());
      }
    }
  }

  private LinkException closedFailure() {
    return new LinkException(
        LinkException.Kind.UNREACHABLE, "the link to " + address.line() + " is closed");
  }

  private final class RunningTurn implements Turn {
    @Override
    public boolean isUrgent() {
      Task<?> task = running;
      return task != null && task.urgent();
    }

    @Override
    public boolean isOvertaken() {
      return !urgent.isEmpty() && !isUrgent();
    }

    @Override
    public void checkOpen() throws LinkException {
      if (closed) {
        throw closedFailure();
      }
    }
  }
}
