package dev.cellrig.rig.strategy;

import dev.cellrig.scenarios.promise.Promised;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Route;
import java.util.List;

/**
 * What a strategy sees and does at one reading. Values are in SI, and positive current and power
 * charge.
 */
@Promised
public interface Pack {
  /** The run's time. */
  double seconds();

  /** A switched device, by a name that {@link Settings} gave. */
  Module module(String name);

  /** The pulsed loads that are running. */
  List<Pulses> pulses();

  /**
   * The power that the running steps will ask for at an instant, as far as that can be told now.
   */
  double wattsAt(double seconds);

  /**
   * Asks for a reading, and so for a decision, at a later instant. It holds until the next reading.
   */
  void wakeAt(double seconds);

  /** Sets the channel {@code strategy.state}, which is recorded and can be checked. */
  void state(double number);

  /** A device behind an ESMC. */
  @Promised
  interface Module {
    String name();

    Ratings ratings();

    double volts();

    double amps();

    /** By its model, which counts the measured current. */
    double soc();

    /** Where its relays have it, which follows an order by some tens of milliseconds. */
    Route mode();

    /** Orders a mode. Saying the same again costs nothing. */
    void switchTo(Route mode);

    /** Orders pulsed charging, at up to 10 Hz and for a share of each period. */
    void pulseCharge(double hertz, double duty);
  }

  /** A load that comes and goes. */
  @Promised
  interface Pulses {
    /** While it is on, at the terminals' rated voltage. */
    double watts();

    boolean isOn(double seconds);

    /** When it next comes on or goes off, after an instant. */
    double nextEdge(double seconds);
  }
}
