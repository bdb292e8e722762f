package dev.cellrig.drivers.control;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.dialect.Dialect;
import dev.cellrig.drivers.dialect.InstrumentException;
import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.profile.IdentityRule;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Mode;
import dev.cellrig.drivers.profile.Order;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.Setting;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One instrument on its link. No method blocks: each is a job in the link's queue, so the jobs
 * happen in the order of the calls. Once {@link #switchOff} has been called, nothing can switch it
 * on again.
 */
public final class Instrument {
  private static final long RETRY_MILLIS = 50;

  // More current than this share of the rating, or three times the accuracy, is an output still on.
  private static final double OFF_SHARE = 0.005;

  private final InstrumentProfile profile;
  private final Link link;
  private final Panel panel;
  private final Poll poll;
  private final Link.Job<Boolean> firstOff = () -> off(true);
  private final AtomicReference<@Nullable CompletableFuture<Boolean>> begun =
      new AtomicReference<>();
  private volatile boolean stopped;

  // These belong to the link's thread.
  private @Nullable Mode mode;
  private boolean on;
  private boolean armed;

  /** {@code quantities} are the names of the points that {@link #measure} reads. */
  public Instrument(InstrumentProfile profile, Link link, Address address, Set<String> quantities) {
    this.profile = profile;
    this.link = link;
    this.panel = new Panel(profile, Dialect.of(profile, link, address));
    this.poll = new Poll(profile, quantities);
  }

  /** Asks who it is, and changes nothing. */
  public CompletableFuture<Identity> identify() {
    return link.submit(
        () -> {
          List<Point> points =
              panel.present(profile.identity().stream().map(IdentityRule::point).toList());
          List<IdentityRule> rules =
              profile.identity().stream().filter(rule -> points.contains(rule.point())).toList();
          Map<Point, Value> values = panel.read(points);
          List<String> shown = new ArrayList<>();
          List<String> mismatches = new ArrayList<>();
          for (IdentityRule rule : rules) {
            Value value = requireNonNull(values.get(rule.point()));

            String text =
                rule.point().name()
                    + " "
                    + (rule.point().isText()
                        ? Spelling.quote(value.text())
                        : rule.point().coding().show(value.number()));
            shown.add(text);
            if (!rule.accepts(value)) {
              mismatches.add(
                  "it has "
                      + text
                      + " and not "
                      + rule.wanted()
                      + (rule.hint().isEmpty() ? "" : "; " + rule.hint()));
            }
          }
          return new Identity(String.join(", ", shown), mismatches);
        });
  }

  /**
   * Takes control, switches off, sets up, programs the protections and arms the watchdog. Gives
   * notes.
   */
  public CompletableFuture<List<String>> prepare(Limits limits) {
    return link.submit(
        () -> {
          double[] settings = panel.settings();
          settings[Setting.MIN_VOLTAGE_LIMIT.slot()] = limits.minVolts();
          settings[Setting.MAX_VOLTAGE_LIMIT.slot()] = limits.maxVolts();
          settings[Setting.CHARGE_CURRENT_LIMIT.slot()] = limits.chargeAmps();
          settings[Setting.DISCHARGE_CURRENT_LIMIT.slot()] = limits.dischargeAmps();
          panel.forget();
          panel.dropOldErrors();
          carryOut(profile.control(), false);
          // A chamber is left as its user set it, until a step or the run's end says otherwise.
          if (profile.kind() != InstrumentProfile.Kind.CHAMBER) {
            switched(profile.safe(), 0);
          }
          on = false;
          mode = null;
          carryOut(profile.setup(), false);
          carryOut(profile.protect(), false);
          // A refused command must be told as such, before the query that would read it back goes
          // unanswered.
          panel.verifyNoError();
          poll.survey(panel);
          confirmed(profile.watchdog().arm());
          armed = true;
          if (!profile.watchdog().arm().isEmpty()) {
            panel.verifyNoError();
          }
          return panel.notes();
        });
  }

  /** Sets it and, once the settings have read back, switches it on. */
  public CompletableFuture<Boolean> apply(Setpoint setpoint) {
    return set(setpoint)
        .thenCompose(isOff -> isOff ? switchOn() : CompletableFuture.completedFuture(true));
  }

  /**
   * Sets it and reads the settings back. Says whether it is off, and waits for {@link #switchOn}.
   */
  public CompletableFuture<Boolean> set(Setpoint setpoint) {
    return link.submit(
        () -> {
          boolean sameMode = setpoint.mode() == mode;
          if (!sameMode && !profile.link().seamless()) {
            rest();
            panel.forget();
          }
          setpoint.fill(panel.settings());
          List<Order> orders = requireNonNull(profile.modes().get(setpoint.mode()));
          // A hold leaves the current's bound wide. Were the voltage moved first, all of it would
          // flow.
          if (on && sameMode) {
            carryOut(orders.stream().filter(panel::lowersCurrent).toList(), true);
          }
          for (Order order : orders) {
            carryOut(List.of(order), sameMode || order instanceof Order.Write);
          }
          // Before switching on, a setting that was changed at the front panel meanwhile must show.
          panel.expect(on ? List.of() : orders);
          mode = setpoint.mode();
          panel.readBack();
          if (!on) {
            panel.verifyNoError();
          }
          return !on;
        });
  }

  /** Switches it on as it is set. */
  public CompletableFuture<Boolean> switchOn() {
    return link.submit(this::close);
  }

  /** Switches it off in its turn, for a rest, and reads that back. */
  public CompletableFuture<Boolean> pause() {
    return link.submit(this::rest);
  }

  /** Reads it, and feeds its watchdog if that is armed. */
  public CompletableFuture<Measurement> measure() {
    return link.submit(
        () -> {
          panel.tell(armed && !stopped ? profile.watchdog().feed() : List.of());
          return poll.take(panel);
        });
  }

  /**
   * Switches off ahead of everything that is waiting, and reads back. It tries until it has
   * succeeded or the deadline has passed, and each try queues anew so that others on the link get
   * their turn.
   *
   * @param deadlineNanos by {@link System#nanoTime()}
   */
  public CompletableFuture<Boolean> switchOff(long deadlineNanos) {
    CompletableFuture<Boolean> first =
        Objects.requireNonNullElseGet(begun.getAndSet(null), this::firstTry);
    return retried(first, deadlineNanos, 0);
  }

  /**
   * Sends the first try of the next {@link #switchOff} at once. A trip happens once in a process,
   * when each lambda on its way would cost a millisecond to link, so there is none here.
   */
  public void beginSwitchingOff() {
    begun.set(firstTry());
  }

  private CompletableFuture<Boolean> firstTry() {
    stopped = true;
    return link.urgent(firstOff);
  }

  private CompletableFuture<Boolean> retried(
      CompletableFuture<Boolean> attempt, long deadlineNanos, long pauseMillis) {
    return attempt.exceptionallyComposeAsync(
        failure ->
            System.nanoTime() - deadlineNanos >= 0
                ? CompletableFuture.failedFuture(failure)
                : retried(link.urgent(() -> off(false)), deadlineNanos, RETRY_MILLIS),
        CompletableFuture.delayedExecutor(pauseMillis, TimeUnit.MILLISECONDS, Runnable::run));
  }

  /**
   * The first try goes straight to the switch; later ones take control first, in case it was lost.
   */
  private boolean off(boolean first) throws IOException {
    panel.forget();
    for (Order order :
        first
            ? profile.safe()
            : Stream.concat(profile.control().stream(), profile.safe().stream()).toList()) {
      try {
        panel.carryOut(order, false);
      } catch (InstrumentException refused) {
        // It may be off all the same, as in local mode: the reading below decides.
      }
    }
    panel.forget();
    panel.expect(profile.safe());
    panel.readBack();
    List<Point> states =
        Stream.of("output", "running")
            .flatMap(name -> profile.point(name).stream())
            .filter(point -> point.readable() && !isInSafeState(point))
            .toList();
    Optional<Point> current = profile.point("current").filter(point -> profile.kind().drives());
    Map<Point, Value> values =
        panel.read(Stream.concat(states.stream(), current.stream()).toList());
    // A chamber's safe state may well be to go on running.
    if (profile.kind() != InstrumentProfile.Kind.CHAMBER
        && states.stream().anyMatch(point -> Panel.number(values, point) != 0)) {
      throw new InstrumentException("its output still reads as on");
    }
    double amps = current.map(point -> Panel.number(values, point)).orElse(0.0);
    if (current.isPresent()
        && !(Math.abs(amps)
            <= Math.max(OFF_SHARE * profile.rating().amps(), 3 * profile.accuracy().amps()))) {
      throw new InstrumentException(
          "its output reads as off, but its current "
              + (Double.isNaN(amps)
                  ? "is not valid"
                  : "as " + Display.of(amps, Dimension.CURRENT)));
    }
    return true;
  }

  private boolean isInSafeState(Point point) {
    return profile.safe().stream()
        .anyMatch(order -> order instanceof Order.Write write && write.point().equals(point));
  }

  /**
   * Disarms its watchdog and hands it back to its front panel. Call it only once it is confirmed
   * off.
   */
  public CompletableFuture<Boolean> release() {
    return link.submit(
        () -> {
          armed = false;
          panel.tell(profile.watchdog().disarm());
          panel.tell(profile.release());
          return true;
        });
  }

  private boolean close() throws IOException {
    on = true;
    switched(profile.switchOn(), 1);
    return true;
  }

  private boolean rest() throws IOException {
    if (on) {
      switched(profile.safe(), 0);
      on = false;
    }
    return true;
  }

  /** Switches, and reads the state too where the orders' own points do not tell it. */
  private void switched(List<Order> orders, double state) throws IOException {
    carryOut(orders, false);
    boolean told =
        orders.stream()
            .anyMatch(
                order ->
                    order instanceof Order.Write write
                        && write.point().readable()
                        && write.point().name().equals("output"));
    if (!told && profile.kind() != InstrumentProfile.Kind.CHAMBER) {
      profile.state().ifPresent(point -> panel.expect(point, state));
    }
    panel.readBack();
  }

  private void confirmed(List<Order> orders) throws IOException {
    carryOut(orders, false);
    panel.readBack();
  }

  private void carryOut(List<Order> orders, boolean onlyChanges) throws IOException {
    refuseIfStopped();
    for (Order order : orders) {
      refuseIfStopped();
      panel.carryOut(order, onlyChanges);
    }
  }

  private void refuseIfStopped() throws LinkException {
    if (stopped) {
      throw new LinkException(LinkException.Kind.CANCELLED, "it is being switched off");
    }
  }
}
