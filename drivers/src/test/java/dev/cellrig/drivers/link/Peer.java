package dev.cellrig.drivers.link;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A scripted instrument on loopback or a pseudo-terminal, which notes what it is sent. */
public final class Peer implements AutoCloseable {

  /** What the instrument does about a request. They are counted from 0. */
  public interface Script {
    void react(Peer peer, byte[] request, int index) throws IOException, InterruptedException;
  }

  /** Answers each read with the index of its request, which shows whose answer a client took. */
  public static final Script HONEST = Peer::answer;

  public static final Script MUTE = (peer, request, index) -> {};

  final AtomicInteger connections = new AtomicInteger();
  private final List<byte[]> requests = new CopyOnWriteArrayList<>();
  private final Dialect dialect;
  private final Script script;
  private ServerSocket server;
  private Path folder;
  private volatile Closeable wire = () -> {};
  private volatile OutputStream out;

  Peer(Transport transport, Script script) throws IOException {
    this.dialect = transport.dialect;
    this.script = script;
    if (transport.form.isSerial()) {
      folder = Files.createTempDirectory("cellrig-port");
      plugIn();
    } else {
      server = new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
      Daemons.create("peer", this::accept).start();
    }
  }

  String place() {
    return server == null ? folder.resolve("port").toString() : "127.0.0.1";
  }

  int port() {
    return server == null ? 0 : server.getLocalPort();
  }

  public List<byte[]> requests() {
    return requests;
  }

  public void awaitRequests(int count) throws InterruptedException {
    while (requests.size() < count) {
      Thread.sleep(1);
    }
  }

  public void answer(byte[] request, int value) throws IOException {
    write(dialect.answer(request, value));
  }

  public void write(byte[] bytes) throws IOException {
    out.write(bytes);
  }

  /** Closes the connection, or pulls the adapter out. */
  void unplug() throws IOException {
    if (server == null) {
      Files.deleteIfExists(Path.of(place()));
    }
    wire.close();
  }

  void plugIn() throws IOException {
    if (server == null) {
      PseudoTerminal terminal = PseudoTerminal.open();
      wire = terminal::close;
      out = terminal.out();
      Files.createSymbolicLink(Path.of(place()), Path.of(terminal.path()));
      Daemons.create("peer", () -> serve(terminal.in())).start();
    }
  }

  private void accept() {
    while (!server.isClosed()) {
      try (Socket socket = server.accept()) {
        connections.incrementAndGet();
        socket.setTcpNoDelay(true);
        wire = socket;
        out = socket.getOutputStream();
        serve(socket.getInputStream());
      } catch (IOException closed) {
        // The loop's condition tells whether it was the server.
      }
    }
  }

  private void serve(InputStream stream) {
    DataInputStream in = new DataInputStream(stream);
    try {
      while (true) {
        byte[] request = dialect.readRequest(in);
        requests.add(request);
        script.react(this, request, requests.size() - 1);
      }
    } catch (IOException | InterruptedException closed) {
      // One end has hung up.
    }
  }

  @Override
  public void close() throws IOException {
    unplug();
    if (server == null) {
      Files.delete(folder);
    } else {
      server.close();
    }
  }
}
