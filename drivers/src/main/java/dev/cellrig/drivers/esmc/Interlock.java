package dev.cellrig.drivers.esmc;

import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Rhythm;
import dev.cellrig.scenarios.steps.Routing;
import java.util.Arrays;

/**
 * Takes an ESMC's relays to a mode: break, confirm, wait, make. It has no clock and no I/O, so that
 * a board and a host run the same rules. A contact that does not follow its coil in time opens all
 * relays for good.
 */
public final class Interlock {
  /**
   * How quick the relays are.
   *
   * @param travelMicros the longest that a contact takes to follow its coil
   * @param waitMicros for which a contact must have been open before one that conflicts with it
   *     closes
   * @param timeoutMicros after which a contact that has not followed has failed
   */
  public record Timing(long travelMicros, long waitMicros, long timeoutMicros) {
    /** Waits as long as the relays travel, and gives up after five times that. */
    public static Timing of(long travelMicros) {
      return new Timing(travelMicros, travelMicros, 5 * travelMicros);
    }
  }

  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Timing timing;
  private final long[] toldMicros = new long[Relays.COUNT];

  /** When each contact was first seen as it is now. */
  private final long[] seenMicros = new long[Relays.COUNT];

  /** Until then a contact may still be following an earlier command, whatever it reads. */
  private final long[] doubtMicros = new long[Relays.COUNT];

  private Routing wanted;
  private long pulseStartMicros;
  private int coils;
  private int seen;
  private int failed;
  private boolean charged;
  private long dueMicros = Micros.NEVER;

  /** For relays that have long been in a mode. */
  public Interlock(Timing timing, Route start) {
    this.timing = timing;
    this.wanted = Routing.to(start);
    this.coils = Relays.of(start);
    this.seen = coils;
    Arrays.fill(toldMicros, LONG_AGO);
    Arrays.fill(seenMicros, LONG_AGO);
    Arrays.fill(doubtMicros, LONG_AGO);
  }

  /** For relays that were in any mode, and have just been told to open. */
  public static Interlock justOpened(Timing timing, long nowMicros) {
    Interlock interlock = new Interlock(timing, Route.ISOLATED);
    Arrays.fill(interlock.toldMicros, nowMicros);
    Arrays.fill(interlock.seenMicros, nowMicros);
    return interlock;
  }

  /**
   * Heads for a mode, from wherever the relays are. New pulses keep the beat of pulses before them.
   */
  public void request(Routing next, long nowMicros) {
    if (wanted.pulses().isEmpty()) {
      pulseStartMicros = nowMicros;
    }
    wanted = next;
  }

  /** Takes the contacts that read as closed, and gives those that are to be. */
  public int step(long nowMicros, int feedback) {
    dueMicros = Micros.NEVER;
    mark(seenMicros, seen ^ feedback, nowMicros);
    seen = feedback;
    for (int relay = 0; relay < Relays.COUNT; relay++) {
      if (((coils ^ seen) >> relay & 1) != 0
          && failed == 0
          && reached(
              Math.max(toldMicros[relay], seenMicros[relay]) + timing.timeoutMicros, nowMicros)) {
        failed |= 1 << relay;
      }
    }
    int goal = failed != 0 ? 0 : goal(nowMicros);
    tell(coils & goal, nowMicros);
    for (int group : new int[] {Relays.BUS, Relays.BYPASS, Relays.CHARGE}) {
      if ((goal & ~coils & group) != 0
          && hasSettled(Relays.conflicting(group), 0, nowMicros)
          && (group != Relays.CHARGE || hasSettled(Relays.BYPASS, Relays.BYPASS, nowMicros))) {
        tell(coils | group, nowMicros);
      }
    }
    charged =
        failed == 0
            && wanted.route() == Route.CHARGING
            && (charged || (seen & Relays.CHARGE) == Relays.CHARGE);
    return coils;
  }

  private int goal(long nowMicros) {
    int goal = Relays.of(wanted.route());
    if (wanted.pulses().isEmpty()) {
      return goal;
    }
    Rhythm pulses = wanted.pulses().get();
    dueMicros =
        Math.min(dueMicros, pulseStartMicros + pulses.nextEdge(nowMicros - pulseStartMicros));
    return pulses.isOn(nowMicros - pulseStartMicros) ? goal : goal & ~Relays.CHARGE;
  }

  private void tell(int next, long nowMicros) {
    if (next != coils) {
      for (int relay = 0; relay < Relays.COUNT; relay++) {
        // One that is called back on its way may be as slow as the timeout allows, and nothing
        // shows it.
        boolean moving = ((coils ^ seen) >> relay & 1) != 0 || nowMicros < doubtMicros[relay];
        if (((next ^ coils) >> relay & 1) != 0 && moving) {
          doubtMicros[relay] = nowMicros + timing.timeoutMicros;
        }
      }
      mark(toldMicros, next ^ coils, nowMicros);
      coils = next;
      dueMicros = Math.min(dueMicros, nowMicros + timing.timeoutMicros);
    }
  }

  /**
   * A contact that reads open may still be on its way to closing, so its travel is waited out too.
   */
  private boolean hasSettled(int relays, int closed, long nowMicros) {
    if ((coils & relays) != closed || (seen & relays) != closed) {
      return false;
    }
    long since = LONG_AGO;
    for (int relay = 0; relay < Relays.COUNT; relay++) {
      if ((relays >> relay & 1) != 0) {
        long arrived = Math.max(doubtMicros[relay], toldMicros[relay] + timing.travelMicros);
        since = Math.max(since, Math.max(seenMicros[relay], arrived));
      }
    }
    return reached(since + timing.waitMicros, nowMicros);
  }

  private boolean reached(long micros, long nowMicros) {
    dueMicros = micros > nowMicros ? Math.min(dueMicros, micros) : dueMicros;
    return micros <= nowMicros;
  }

  private static void mark(long[] times, int relays, long nowMicros) {
    for (int relay = 0; relay < Relays.COUNT; relay++) {
      times[relay] = (relays >> relay & 1) != 0 ? nowMicros : times[relay];
    }
  }

  /** When it must next be stepped even if no contact moves. */
  public long dueMicros() {
    return dueMicros;
  }

  /** The relays that did not follow their coils; zero if all is well. */
  public int failed() {
    return failed;
  }

  /**
   * The mode that the contacts last showed. Between the pulses of a pulsed charge, that is still
   * charging.
   */
  public Route route() {
    Route shown = Relays.route(seen);
    return charged && shown == Route.BYPASSED ? Route.CHARGING : shown;
  }
}
