package dev.cellrig.drivers.link;

import java.nio.ByteBuffer;

/** An open socket or serial port. Deadlines are values of {@link System#nanoTime}. */
interface Wire {

  void write(byte[] bytes, long deadline) throws LinkException;

  /** Adds what has arrived, waiting for it until the deadline at most. It may give 0 early. */
  int read(ByteBuffer into, long deadline) throws LinkException;

  /** Ends a wait in {@link #read}, from any thread. */
  void wake();

  /** Closes in bounded time, letting what was written go out. */
  void close();

  /** Closes in bounded time, dropping what has not gone out, so that it cannot arrive late. */
  void abort();
}
