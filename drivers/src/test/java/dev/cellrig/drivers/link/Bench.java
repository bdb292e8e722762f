package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.SILENT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.cellrig.drivers.frames.FrameClient;
import dev.cellrig.drivers.modbus.ModbusClient;
import dev.cellrig.drivers.text.TextClient;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;

/** A link to a scripted instrument, with one read and one write that mean the same everywhere. */
public final class Bench implements AutoCloseable {
  /** For exchanges that are not meant to time out: longer than any test may last. */
  public static final Pacing PATIENT = new Pacing(0, 600_000_000);

  /** For exchanges that are meant to. */
  public static final Pacing HASTY = new Pacing(0, 25_000);

  public final Peer peer;
  public final Link link;
  final Transport transport;
  private int unit = 1;
  private boolean echo;

  /** A call that gives nothing. */
  public interface Action {
    void run() throws IOException;
  }

  public Bench(Transport transport, Peer.Script script) throws IOException {
    this.transport = transport;
    peer = new Peer(transport, script);
    link = new Link(address());
  }

  public void useUnit(int other) {
    unit = other;
  }

  void declareEcho() {
    echo = true;
  }

  public Address address() {
    return new Address(
        transport.form, peer.place(), peer.port(), 115_200, "8N1", Address.Flow.NONE, unit, echo);
  }

  public ModbusClient modbus(Pacing pacing) {
    return new ModbusClient(link, address(), pacing);
  }

  public TextClient text(Pacing pacing) {
    return new TextClient(link, address(), pacing, transport.dialect == Dialect.KORAD ? "" : "\n");
  }

  public FrameClient frames(Pacing pacing) {
    return new FrameClient(link, address(), pacing);
  }

  public Link.Job<Integer> read(Pacing pacing) {
    ModbusClient modbus = transport.form.isModbus() ? modbus(pacing) : null;
    return switch (transport.dialect) {
      case MODBUS_TCP, RTU -> () -> modbus.readRegisters(false, 10, 1)[0];
      case TEXT -> () -> Integer.parseInt(text(pacing).query("MEAS:VOLT?", 0));
      case KORAD -> () -> Integer.parseInt(text(pacing).query("VOUT1?", 5));
      case FRAMES -> () -> frames(pacing).query(0x5F)[3] & 0xFF;
    };
  }

  Link.Job<Boolean> output(Pacing pacing, int state, boolean repeatable) {
    return job(
        switch (transport.dialect) {
          case MODBUS_TCP, RTU -> () -> modbus(pacing).writeRegister(18, state, repeatable);
          case TEXT, KORAD -> () -> text(pacing).send("OUT" + state, 0);
          case FRAMES ->
              () ->
                  frames(pacing)
                      .set(0x21, Dialect.summed(new byte[] {0, 0, 0, (byte) state}), repeatable);
        });
  }

  public static Link.Job<Boolean> job(Action action) {
    return () -> {
      action.run();
      return true;
    };
  }

  @CanIgnoreReturnValue
  public <T> T run(Link.Job<T> job) {
    return link.submit(job).join();
  }

  /** Runs a job until it works, since a busy machine can miss a hasty deadline. */
  <T> T insist(Link.Job<T> job) {
    for (int round = 0; round < 20; round++) {
      T result = link.submit(job).exceptionally(failure -> null).join();
      if (result != null) {
        return result;
      }
    }
    return run(job);
  }

  @CanIgnoreReturnValue
  public LinkException failure(Link.Job<?> job) {
    return failureOf(link.submit(job));
  }

  /** The failure of a job once the instrument's answer to it has made its deadline. */
  public LinkException complaint(Link.Job<?> job) {
    LinkException failure = failure(job);
    for (int round = 0; round < 20 && failure.kind() == SILENT; round++) {
      failure = failure(job);
    }
    return failure;
  }

  static LinkException failureOf(CompletableFuture<?> result) {
    Throwable failure = result.handle((value, thrown) -> thrown).join();
    assertThat(failure).isInstanceOf(LinkException.class);
    return (LinkException) failure;
  }

  public static byte[] hex(String bytes) {
    return HexFormat.ofDelimiter(" ").parseHex(bytes);
  }

  @Override
  public void close() throws IOException {
    link.close();
    peer.close();
  }
}
