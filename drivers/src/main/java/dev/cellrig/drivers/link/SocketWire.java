package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** A TCP connection. */
final class SocketWire implements Wire {
  private static final int CONNECT_MILLIS = 2000;
  private static final long MILLISECOND = 1_000_000;

  private final String name;
  private final SocketChannel channel;
  private final Selector selector;
  private final Spin spin = new Spin();
  private boolean awaiting;

  private SocketWire(String name, SocketChannel channel, Selector selector) {
    this.name = name;
    this.channel = channel;
    this.selector = selector;
  }

  static SocketWire open(Address address) throws LinkException {
    InetSocketAddress peer = new InetSocketAddress(address.place(), address.port());
    if (peer.isUnresolved()) {
      throw new LinkException(UNREACHABLE, "unknown host " + address.place());
    }
    SocketChannel channel = null;
    Selector selector = null;
    try {
      channel = SocketChannel.open();
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      channel.socket().connect(peer, CONNECT_MILLIS);
      channel.configureBlocking(false);
      selector = Selector.open();
      channel.register(selector, SelectionKey.OP_READ);
      return new SocketWire(address.line(), channel, selector);
    } catch (IOException e) {
      release(selector);
      release(channel);
      String cause =
          e instanceof SocketTimeoutException ? "no answer in " + CONNECT_MILLIS + " ms" : cause(e);
      throw new LinkException(UNREACHABLE, "cannot connect to " + address.line() + ": " + cause);
    }
  }

  @Override
  public void write(byte[] bytes, long deadline) throws LinkException {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    try {
      channel.write(rest);
      while (rest.hasRemaining() && deadline - System.nanoTime() > 0) {
        LockSupport.parkNanos(MILLISECOND);
        channel.write(rest);
      }
      // With two replies due, a peer that uses Nagle's algorithm holds the second for our ACK.
      if (awaiting && channel.supportedOptions().contains(ExtendedSocketOptions.TCP_QUICKACK)) {
        channel.setOption(ExtendedSocketOptions.TCP_QUICKACK, true);
      }
      awaiting = true;
      spin.start();
    } catch (IOException e) {
      throw lost(cause(e));
    }
    if (rest.hasRemaining()) {
      throw lost("the other end takes no more bytes");
    }
  }

  @Override
  public int read(ByteBuffer into, long deadline) throws LinkException {
    int count;
    try {
      long left = deadline - System.nanoTime();
      if (left > 0 && !(awaiting && spin.again())) {
        sleep(left);
      }
      count = channel.read(into);
    } catch (IOException e) {
      throw lost(cause(e));
    }
    if (count < 0) {
      throw lost("the other end closed it; it may be in use by another program");
    }
    if (count > 0 && awaiting) {
      awaiting = false;
      spin.end();
    }
    return count;
  }

  private void sleep(long nanos) throws IOException {
    // A selector counts in whole milliseconds.
    if (nanos >= MILLISECOND) {
      selector.select(key -> {}, nanos / MILLISECOND);
    } else {
      LockSupport.parkNanos(nanos);
    }
  }

  @Override
  public void wake() {
    selector.wakeup();
  }

  @Override
  public void close() {
    // Unread input would turn the close into a reset, which drops the last command.
    release(() -> channel.read(ByteBuffer.allocate(1 << 16)));
    release(selector);
    release(channel);
  }

  @Override
  public void abort() {
    release(() -> channel.setOption(StandardSocketOptions.SO_LINGER, 0));
    release(selector);
    release(channel);
  }

  private LinkException lost(String cause) {
    return new LinkException(UNREACHABLE, "lost the connection to " + name + ": " + cause);
  }

  private static String cause(IOException e) {
    String message = e.getMessage();
    return message == null ? e.getClass().getSimpleName() : message.toLowerCase(Locale.ROOT);
  }

  private static void release(@Nullable Closeable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
    } catch (IOException ignored) {
      // The connection is being given up, and there is nothing else to do with it.
    }
  }
}
