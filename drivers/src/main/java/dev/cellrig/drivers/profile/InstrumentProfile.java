package dev.cellrig.drivers.profile;

import dev.cellrig.drivers.esmc.BoardState;
import dev.cellrig.drivers.instrument.Accuracy;
import dev.cellrig.drivers.instrument.BmsReading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A profile, read for one instrument with its bench's rating and parameters.
 *
 * @param unverified what its sources leave open
 * @param points by name
 * @param control takes remote control
 * @param safe switches off; each point in it that can be read must read back so
 * @param release gives control back once the instrument is off
 * @param alarms for each point that is not zero in an alarm, what it means
 */
public record InstrumentProfile(
    String name,
    Kind kind,
    Protocol protocol,
    List<String> unverified,
    LinkRules link,
    Rating rating,
    Accuracy accuracy,
    Map<String, Point> points,
    List<IdentityRule> identity,
    List<Order> control,
    List<Order> setup,
    List<Order> protect,
    Map<Mode, List<Order>> modes,
    List<Order> switchOn,
    List<Order> safe,
    List<Order> release,
    Map<Point, String> alarms,
    Optional<ErrorQueue> errors,
    Watchdog watchdog) {

  /** What it does on a bench. */
  public enum Kind {
    /** Charges and discharges. */
    CYCLER,
    SUPPLY,
    LOAD,
    METER,
    CHAMBER,
    /** A contactor between the device and everything that drives it. */
    RELAY,
    /** The five relays between one device of a circuit and its string. */
    ESMC,
    /** It reports its own readings, trips and contactor, and is told nothing. */
    BMS;

    /** Whether it makes current flow. */
    public boolean drives() {
      return this == CYCLER || this == SUPPLY || this == LOAD;
    }
  }

  /** How its messages are made. */
  public enum Protocol {
    MODBUS,
    /** SCPI, or any other commands in text. */
    SCPI,
    /** The 26-byte frames of B&amp;K Precision and ITECH loads. */
    FRAMES,
    /** Modbus's registers in the numbered frames of cellrig's ESMC. */
    ESMC
  }

  /** A query that takes the oldest error off a queue, and the replies' start when there is none. */
  public record ErrorQueue(String query, List<String> none) {

    public boolean isEmpty(String reply) {
      return none.stream()
          .anyMatch(start -> reply.regionMatches(true, 0, start, 0, start.length()));
    }
  }

  /** Orders that arm the instrument's own watchdog, feed it at each poll, and disarm it. */
  public record Watchdog(List<Order> arm, List<Order> feed, List<Order> disarm) {}

  public Optional<Point> point(String pointName) {
    return Optional.ofNullable(points.get(pointName));
  }

  /**
   * The point that tells whether its output is on. A status word beside the readings comes first.
   */
  public Optional<Point> state() {
    return Stream.of("running", "output")
        .flatMap(key -> point(key).stream())
        .filter(Point::readable)
        .findFirst();
  }

  /** The points that its kind is polled for, beside the rig's own readings. */
  public List<Point> status() {
    List<String> names =
        kind == Kind.ESMC
            ? BoardState.points(this)
            : kind == Kind.BMS ? BmsReading.POINTS : List.of();
    return names.stream().flatMap(key -> point(key).stream()).filter(Point::readable).toList();
  }

  /** Every order in it. */
  public List<Order> orders() {
    return Stream.concat(
            Stream.of(
                control,
                setup,
                protect,
                switchOn,
                safe,
                release,
                watchdog.arm(),
                watchdog.feed(),
                watchdog.disarm()),
            modes.values().stream())
        .flatMap(List::stream)
        .toList();
  }

  /** Whether a discharge tapers at its voltage by itself, as every charge does. */
  public boolean tapers(Mode mode) {
    return modes.getOrDefault(mode, List.of()).stream()
        .anyMatch(order -> order.reads(Setting.VOLTAGE));
  }
}
