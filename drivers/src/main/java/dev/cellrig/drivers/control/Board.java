package dev.cellrig.drivers.control;

import dev.cellrig.drivers.dialect.InstrumentException;
import dev.cellrig.drivers.esmc.BoardState;
import dev.cellrig.drivers.esmc.Interlock;
import dev.cellrig.drivers.esmc.Relays;
import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Order;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.scenarios.expression.Term;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Rhythm;
import dev.cellrig.scenarios.steps.Routing;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The host's side of one ESMC. It runs an {@link Interlock} of its own on what it reads back, and
 * so takes even a board with firmware through one safe state at a time. One change must be done
 * before the next is asked for, or a poll is judged.
 */
public final class Board {
  private final Instrument instrument;
  private final InstrumentProfile profile;
  private final boolean hasFirmware;
  private final long stepMicros;
  private final Interlock interlock;
  private Routing told = Routing.to(Route.ISOLATED);
  private int failed;

  // Nobody knows when within an exchange a coil was set or a contact seen, so the interlock's
  // clock stands still during exchanges. Every wait is then at least as long as it is meant to be.
  private long clockMicros;
  private long idleSinceNanos = System.nanoTime();

  /** For an instrument that has been prepared, and so has been told to open every relay. */
  public Board(Instrument instrument, InstrumentProfile profile, Interlock.Timing timing) {
    this.instrument = instrument;
    this.profile = profile;
    this.hasFirmware = BoardState.hasFirmware(profile);
    this.stepMicros = timing.travelMicros();
    this.interlock = Interlock.justOpened(timing, 0);
  }

  /** Whether it makes a pulsed charge by itself. */
  public boolean pulses() {
    return hasFirmware;
  }

  /** What it was last told. */
  public Routing told() {
    return told;
  }

  /** Whether a relay did not follow in a change, after which all are open for good. */
  public boolean hasFailed() {
    return failed != 0;
  }

  /** Takes it to a mode. That is done when the contacts show the mode, or a relay has failed. */
  public CompletableFuture<Void> change(Routing next) {
    clockMicros += (System.nanoTime() - idleSinceNanos) / 1000;
    interlock.request(Routing.to(next.route()), clockMicros);
    return steps(next).thenRun(() -> idleSinceNanos = System.nanoTime());
  }

  private CompletableFuture<Boolean> steps(Routing next) {
    return instrument
        .atPanel(panel -> step(panel, next))
        .thenCompose(done -> done ? CompletableFuture.completedFuture(true) : afterPause(next));
  }

  /** Others on the link have their turn meanwhile. */
  private CompletableFuture<Boolean> afterPause(Routing next) {
    clockMicros += stepMicros;
    return CompletableFuture.supplyAsync(
            () -> next,
            CompletableFuture.delayedExecutor(stepMicros, TimeUnit.MICROSECONDS, Runnable::run))
        .thenCompose(this::steps);
  }

  private boolean step(Panel panel, Routing next) throws IOException {
    BoardState state = read(panel, profile);
    // A board that pulses or has tripped moves its charge relays by itself, and checks them itself.
    boolean itsOwn =
        told.route() == Route.CHARGING && (told.pulses().isPresent() || state.chargeTripped());
    int contacts = itsOwn ? state.contacts() | Relays.CHARGE : state.contacts();
    int coils = interlock.step(clockMicros, contacts);
    failed = failed != 0 ? failed : state.failed() != 0 ? state.failed() : interlock.failed();
    Route route = failed != 0 ? Route.ISOLATED : Relays.route(coils);
    Routing wanted = route == next.route() ? next : Routing.to(route);
    boolean settled = wanted.equals(told) && wanted.equals(next) && contacts == coils;
    if (!wanted.equals(told)) {
      tell(panel, wanted);
    }
    return settled || failed != 0;
  }

  private void tell(Panel panel, Routing wanted) throws IOException {
    if (hasFirmware) {
      if (wanted.route() == Route.CHARGING) {
        Optional<Rhythm> pulses = wanted.pulses();
        write(
            panel,
            "pulse_frequency",
            pulses.map(rhythm -> Micros.PER_SECOND / rhythm.periodMicros()).orElse(0.0));
        if (pulses.isPresent()) {
          write(panel, "pulse_duty", pulses.get().duty());
          write(panel, "pulse_phase", pulses.get().phase());
        }
        panel.readBack();
      }
      write(panel, "mode", wanted.route().code());
    } else {
      int before = Relays.of(told.route());
      int after = Relays.of(wanted.route());
      writeRelays(panel, before & ~after, 0);
      writeRelays(panel, after & ~before, 1);
    }
    // The contacts are the read-back.
    panel.forget();
    told = wanted;
  }

  private void writeRelays(Panel panel, int relays, double closed) throws IOException {
    for (int relay = 0; relay < Relays.COUNT; relay++) {
      if ((relays >> relay & 1) != 0) {
        write(panel, Relays.POINTS.get(relay), closed);
      }
    }
  }

  private void write(Panel panel, String name, double value) throws IOException {
    Point point = profile.point(name).orElseThrow();
    instrument.refuseIfStopped();
    panel.carryOut(new Order.Write(point, Term.constant(value, point.coding().dimension())), false);
  }

  static BoardState read(Panel panel, InstrumentProfile profile) throws IOException {
    Map<String, Double> values = new HashMap<>();
    panel
        .read(
            BoardState.points(profile).stream()
                .map(name -> profile.point(name).orElseThrow())
                .toList())
        .forEach((point, value) -> values.put(point.name(), value.number()));
    if (values.values().stream().anyMatch(value -> value.isNaN())) {
      throw new InstrumentException("the state of its relays is not valid");
    }
    return BoardState.of(profile, values);
  }

  /**
   * Whether a poll shows that it has dropped its mode, as after a restart. That is no failed relay.
   */
  public boolean hasForgotten(Measurement poll) {
    return BoardState.of(profile, poll.status()).mode().orElse(told.route().code())
        != told.route().code();
  }

  /** Fills in what a poll says of its device's place. */
  public void fill(Measurement poll, Reading device) {
    BoardState state = BoardState.of(profile, poll.status());
    boolean pulsing = told.pulses().isPresent() && !state.chargeTripped();
    int free = pulsing || state.chargeTripped() ? Relays.CHARGE : 0;
    int astray =
        failed != 0
            ? failed
            : state.failed() != 0
                ? state.failed()
                : (state.contacts() ^ Relays.of(told.route())) & ~free;
    device.failedRelay = astray == 0 ? "" : Relays.describe(astray);
    device.chargeTripped = state.chargeTripped();
    device.route = pulsing && astray == 0 ? Route.CHARGING : Relays.route(state.contacts());
  }
}
