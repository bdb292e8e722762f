package dev.cellrig.drivers.control;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.dialect.Dialect;
import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Disturbance;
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
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One instrument on its link. No method blocks: each is a job in the link's queue, so the jobs
 * happen in the order of the calls. Once {@link #switchOff} has been called, nothing can switch it
 * on again.
 */
public final class Instrument {
  private static final long RETRY_MILLIS = 50;

  private final InstrumentProfile profile;
  private final Link link;
  private final Address address;
  private final Panel panel;
  private final Poll poll;
  private final Shutdown shutdown;
  private final Link.Job<Boolean> firstOff;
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
    this.address = address;
    this.panel = new Panel(profile, Dialect.of(profile, link, address));
    this.poll = new Poll(profile, quantities);
    this.shutdown = new Shutdown(profile, panel);
    this.firstOff = () -> shutdown.attempt(true);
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
          // A limit below zero allows for an open string or an empty capacitor; no protection goes
          // there.
          settings[Setting.MIN_VOLTAGE_LIMIT.slot()] = Math.max(0, limits.minVolts());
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
    return link.submit(() -> link.undisturbed(this::rest));
  }

  /**
   * Injects these faults into its link from now on, and no others. They never touch switching off.
   */
  public void disturb(List<Disturbance> faults) {
    link.disturb(address, faults);
  }

  /** Work for the link's thread. */
  interface PanelJob<T> {
    T run(Panel panel) throws IOException;
  }

  <T> CompletableFuture<T> atPanel(PanelJob<T> job) {
    return link.submit(() -> job.run(panel));
  }

  /**
   * From now on it carries out nothing but switching off, which may have to wait for other
   * instruments.
   */
  public void forbid() {
    stopped = true;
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
                : retried(link.urgent(() -> shutdown.attempt(false)), deadlineNanos, RETRY_MILLIS),
        CompletableFuture.delayedExecutor(pauseMillis, TimeUnit.MILLISECONDS, Runnable::run));
  }

  /**
   * Disarms its watchdog and hands it back to its front panel. Call it only once it is confirmed
   * off.
   */
  public CompletableFuture<Boolean> release() {
    disturb(List.of());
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

  void refuseIfStopped() throws LinkException {
    if (stopped) {
      throw new LinkException(LinkException.Kind.CANCELLED, "it is being switched off");
    }
  }
}
