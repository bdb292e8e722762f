package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.ByteBuffer;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;

/**
 * A serial port. jSerialComm's timeouts move in steps of 100 ms, and its listeners misbehave after
 * an unplug, so input is polled. Writing and closing can hang, so other threads do them.
 */
final class SerialWire implements Wire {
  private static final long POLL_NANOS = 400_000;
  private static final long CLOSE_NANOS = 300_000_000;

  /** Closing drops what an adapter still holds, which can lag the computed wire time. */
  private static final long ADAPTER_NANOS = 20_000_000;

  private final Address address;
  private final SerialPort port;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(Daemons.named("serial writer"));
  private final byte[] chunk = new byte[1024];
  private long sentAt = System.nanoTime() - ADAPTER_NANOS;

  SerialWire(Address address, SerialPort port) {
    this.address = address;
    this.port = port;
  }

  @Override
  public void write(byte[] bytes, long deadline) throws LinkException {
    Callable<Boolean> write = () -> port.writeBytes(bytes, bytes.length) == bytes.length;
    ExitDelay.noteUse();
    // The floor keeps a busy computer from being taken for a blocked port.
    long patience = Math.max(CLOSE_NANOS, deadline - System.nanoTime());
    if (!succeeds(writer.submit(write), patience)) {
      throw lost("it takes no bytes; it was unplugged, or flow control holds it");
    }
    sentAt = System.nanoTime() + bytes.length * address.byteNanos();
  }

  @Override
  public int read(ByteBuffer into, long deadline) throws LinkException {
    int count = port.bytesAvailable();
    if (count == 0) {
      LockSupport.parkNanos(Math.min(POLL_NANOS, deadline - System.nanoTime()));
      count = port.bytesAvailable();
    }
    if (count > 0) {
      count = port.readBytes(chunk, Math.min(count, Math.min(chunk.length, into.remaining())));
    }
    if (count < 0) {
      throw lost("it was unplugged");
    }
    into.put(chunk, 0, count);
    return count;
  }

  @Override
  public void wake() {
    // No read outlasts one poll.
  }

  @Override
  public void close() {
    long end = Math.min(sentAt + ADAPTER_NANOS, System.nanoTime() + CLOSE_NANOS);
    while (end - System.nanoTime() > 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    abort();
  }

  @Override
  public void abort() {
    writer.shutdownNow();
    FutureTask<Boolean> closing = new FutureTask<>(port::closePort);
    Daemons.create("serial closer", closing).start();
    succeeds(closing, CLOSE_NANOS);
  }

  private static boolean succeeds(Future<Boolean> call, long nanos) {
    try {
      return call.get(nanos, NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException | TimeoutException e) {
      return false;
    }
  }

  private LinkException lost(String cause) {
    return new LinkException(UNREACHABLE, "lost the serial port " + address.place() + ": " + cause);
  }
}
