package dev.cellrig.rig.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A console in a process of its own, with 19 viewers that ask as its page does, and one that asks
 * and never reads.
 */
final class Viewers implements AutoCloseable {
  private static final int READING = 19;
  private static final long WAIT_MILLIS = 400;

  private final Process console;
  private final URI run;
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(4);
  private final AtomicLong replies = new AtomicLong();
  private final AtomicLong unread = new AtomicLong();
  private final AtomicLong cutOff = new AtomicLong();
  private Socket stalled = new Socket();

  Viewers(Path runs, String id) throws IOException {
    ProcessBuilder command = new ProcessBuilder("./cellrig", "serve", "--port=0", "--runs=" + runs);
    // A console that kept what the stalled viewer leaves unread would run out of this.
    command
        .environment()
        .put("JAVA_OPTS", "-Xmx48m -XX:MaxDirectMemorySize=32m -XX:+ExitOnOutOfMemoryError");
    console = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    run =
        URI.create(
            console
                .inputReader(UTF_8)
                .readLine()
                .replaceFirst(".*(http[^#]*)#.*", "$1api/runs/" + id));
    for (int i = 0; i < READING; i++) {
      var unused =
          threads.scheduleWithFixedDelay(
              this::view, i * WAIT_MILLIS / READING, WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }
    var unused = threads.scheduleWithFixedDelay(this::stall, 0, 10, TimeUnit.MILLISECONDS);
  }

  private void view() {
    try (InputStream in = run.toURL().openStream()) {
      in.transferTo(OutputStream.nullOutputStream());
      replies.incrementAndGet();
    } catch (IOException notBegun) {
      // It asks again.
    }
  }

  private void stall() {
    try {
      if (!stalled.isConnected()) {
        stalled.setReceiveBufferSize(1024);
        stalled.connect(new InetSocketAddress(run.getHost(), run.getPort()));
      }
      stalled
          .getOutputStream()
          .write(("GET " + run.getPath() + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
      unread.incrementAndGet();
    } catch (IOException e) {
      cutOff.incrementAndGet();
      stalled = new Socket();
    }
  }

  String account() {
    return "%s replies read; %s left unread by the stalled viewer, which was cut off %s times; the console is %s"
        .formatted(replies, unread, cutOff, console.isAlive() ? "alive" : "DEAD");
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    stalled.close();
    console.destroy();
    console.onExit().join();
  }
}
