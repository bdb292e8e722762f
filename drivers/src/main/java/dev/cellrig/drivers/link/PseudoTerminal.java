package dev.cellrig.drivers.link;

import com.sun.jna.LastErrorException;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * The instrument's end of a raw pseudo-terminal, whose {@link #path} opens as a serial port. It
 * holds that end open too, so clients may come and go.
 */
public final class PseudoTerminal implements AutoCloseable {
  private static final boolean LINUX = Platform.isLinux();

  /** O_RDWR, O_NOCTTY and O_NONBLOCK. */
  private static final int FLAGS = LINUX ? 0x2 | 0x100 | 0x800 : 0x2 | 0x20000 | 0x4;

  private static final NativeLong TIOCNXCL = new NativeLong(LINUX ? 0x540D : 0x2000740E);
  private static final int EAGAIN = LINUX ? 11 : 35;
  private static final int EINTR = 4;
  private static final short POLLIN = 1;
  private static final short POLLOUT = 4;
  private static final int POLL_MILLIS = 20;

  private final Libc libc;
  private final int master;
  private final int slave;
  private final String path;

  /** Keeps a descriptor from being closed, and its number reused, during a call. */
  private final ReadWriteLock use = new ReentrantReadWriteLock();

  private volatile boolean closed;

  private PseudoTerminal(Libc libc, int master, int slave, String path) {
    this.libc = libc;
    this.master = master;
    this.slave = slave;
    this.path = path;
  }

  /** Synchronized, since {@code ptsname} answers in a static buffer. */
  public static synchronized PseudoTerminal open() throws IOException {
    if (!LINUX && !Platform.isMac()) {
      throw new IOException("pseudo-terminals need Linux or macOS");
    }
    Libc libc = Native.load("c", Libc.class);
    int master = -1;
    int slave = -1;
    try (Memory termios = new Memory(256)) {
      master = libc.posix_openpt(FLAGS);
      libc.grantpt(master);
      libc.unlockpt(master);
      String path = libc.ptsname(master);
      slave = libc.open(path, FLAGS);
      libc.tcgetattr(slave, termios);
      libc.cfmakeraw(termios);
      libc.tcsetattr(slave, 0, termios);
      return new PseudoTerminal(libc, master, slave, path);
    } catch (LastErrorException e) {
      libc.close(slave);
      libc.close(master);
      throw new IOException("cannot open a pseudo-terminal: " + e.getMessage(), e);
    }
  }

  public String path() {
    return path;
  }

  /** What clients write. It ends when this is closed. */
  public InputStream in() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        byte[] chunk = new byte[length];
        int count = length == 0 ? 0 : transfer(POLLIN, chunk);
        System.arraycopy(chunk, 0, into, offset, Math.max(0, count));
        return count;
      }
    };
  }

  /** What clients read. */
  public OutputStream out() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int done = 0; done < length; ) {
          int count = transfer(POLLOUT, Arrays.copyOfRange(bytes, offset + done, offset + length));
          if (count < 0) {
            throw new IOException(path + " is closed");
          }
          done += count;
        }
      }
    };
  }

  /** Reads or writes at least one byte; gives -1 once closed. */
  private int transfer(short direction, byte[] bytes) throws IOException {
    NativeLong size = new NativeLong(bytes.length);
    use.readLock().lock();
    try (Memory request = new Memory(8)) {
      request.setInt(0, master);
      request.setShort(4, direction);
      while (!closed) {
        // A killed client cannot give up its exclusive use, which would outlast it here.
        libc.ioctl(slave, TIOCNXCL);
        if (libc.poll(request, new NativeLong(1), POLL_MILLIS) <= 0) {
          continue;
        }
        try {
          return (direction == POLLIN
                  ? libc.read(master, bytes, size)
                  : libc.write(master, bytes, size))
              .intValue();
        } catch (LastErrorException e) {
          if (e.getErrorCode() != EAGAIN && e.getErrorCode() != EINTR) {
            throw new IOException(path + " failed: " + e.getMessage(), e);
          }
        }
      }
      return -1;
    } finally {
      use.readLock().unlock();
    }
  }

  /** To a client, this is an adapter being unplugged. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    use.writeLock().lock();
    try {
      libc.close(slave);
      libc.close(master);
    } finally {
      use.writeLock().unlock();
    }
  }
}
