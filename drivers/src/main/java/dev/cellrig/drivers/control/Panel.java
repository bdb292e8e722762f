package dev.cellrig.drivers.control;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.dialect.Dialect;
import dev.cellrig.drivers.dialect.InstrumentException;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.profile.Access;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Order;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.RawType;
import dev.cellrig.drivers.profile.Setting;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Dimension;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Carries out a profile's orders and reads them back. All of it runs on the link's thread. */
final class Panel {
  // Instruments round a setting to their own resolution, which a profile may not know.
  private static final double READ_BACK_SHARE = 0.002;
  private static final int MOST_OLD_ERRORS = 32;

  private final InstrumentProfile profile;
  private final Dialect dialect;
  private final double[] settings = Setting.emptyRow();

  /** A value as it was asked for, and as it was rounded for the wire. */
  private record Written(double asked, double sent) {}

  private final Map<Point, Written> written = new HashMap<>();

  /** What must read back before the work goes on. */
  private final Map<Point, Double> unconfirmed = new LinkedHashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();

  Panel(InstrumentProfile profile, Dialect dialect) {
    this.profile = profile;
    this.dialect = dialect;
  }

  double[] settings() {
    return settings;
  }

  /** The optional points that the instrument refused. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Forgets what was written, so that it is all written again. */
  void forget() {
    written.clear();
    unconfirmed.clear();
  }

  /** The points without the optional ones that this instrument turns out to lack. */
  List<Point> present(List<Point> points) throws IOException {
    List<Point> present = new ArrayList<>();
    for (Point point : points) {
      if (!point.optional() || has(point)) {
        present.add(point);
      }
    }
    return present;
  }

  private boolean has(Point point) throws IOException {
    try {
      dialect.read(List.of(point));
      return true;
    } catch (LinkException e) {
      // In text, an unknown query gets no reply, and each try of it queues an error.
      boolean unknown = e.kind() == LinkException.Kind.SILENT && nextError().isPresent();
      if (e.kind() != LinkException.Kind.REFUSED && !unknown) {
        throw e;
      }
      dropOldErrors();
      notes.add("it has no " + point.name() + ", so that is not checked");
      return false;
    }
  }

  /** Reads points, with the signs that other points hold. */
  Map<Point, Value> read(Collection<Point> points) throws IOException {
    Set<Point> all = new LinkedHashSet<>(points);
    points.forEach(point -> sign(point).ifPresent(all::add));
    Map<Point, Value> values = dialect.read(all);
    for (Point point : points) {
      Optional<Point> sign = sign(point);
      if (sign.isPresent()) {
        double flag = number(values, sign.get());
        double size = number(values, point);
        values.put(point, new Value(Double.isNaN(flag) ? flag : flag == 0 ? size : -size, ""));
      }
    }
    return values;
  }

  static double number(Map<Point, Value> values, Point point) {
    return requireNonNull(values.get(point)).number();
  }

  private Optional<Point> sign(Point point) {
    return profile.point(point.coding().negativeWhen());
  }

  /**
   * Carries out an order. With {@code onlyChanges}, a point that already has its value is left
   * alone.
   */
  void carryOut(Order order, boolean onlyChanges) throws IOException {
    if (order instanceof Order.Send send) {
      if (!onlyChanges) {
        dialect.send(send.command());
      }
      return;
    }
    Order.Write write = (Order.Write) order;
    Point point = write.point();
    double value = write.value().formula().of(settings);
    Written before = written.get(point);
    if (onlyChanges && before != null && before.asked() == value) {
      return;
    }
    written.remove(point);
    try {
      if (point.optional()) {
        verifyNoError();
      }
      double sent = dialect.write(point, value);
      // In text, only the error queue tells of a refusal.
      Optional<String> error = point.optional() ? nextError() : Optional.empty();
      if (error.isPresent()) {
        throw new LinkException(LinkException.Kind.REFUSED, error.get());
      }
      written.put(point, new Written(value, sent));
      if (point.readable()) {
        unconfirmed.put(point, sent);
      }
    } catch (LinkException e) {
      if (e.kind() != LinkException.Kind.REFUSED) {
        throw e;
      }
      String message =
          "it refused " + point.name() + " = " + point.coding().show(value) + ": " + e.getMessage();
      if (!point.optional()) {
        throw new InstrumentException(message);
      }
      notes.add(message);
    }
  }

  /** Whether the order would set a current to less than it was last set to. */
  boolean lowersCurrent(Order order) {
    if (!(order instanceof Order.Write write)
        || !write.point().coding().dimension().equals(Dimension.CURRENT)) {
      return false;
    }
    Written before = written.get(write.point());
    return before != null
        && Math.abs(write.value().formula().of(settings)) < Math.abs(before.asked());
  }

  /** Carries out orders that are not to be read back, such as a watchdog's feed. */
  void tell(List<Order> orders) throws IOException {
    for (Order order : orders) {
      carryOut(order, false);
      if (order instanceof Order.Write write) {
        unconfirmed.remove(write.point());
      }
    }
  }

  /** Makes the next read-back cover a point that was not written. */
  void expect(Point point, double value) {
    unconfirmed.put(point, value);
  }

  /**
   * Makes the next read-back cover the points of these orders, whether they were written or not.
   */
  void expect(List<Order> orders) {
    for (Order order : orders) {
      if (order instanceof Order.Write write && write.point().readable()) {
        Written known = written.get(write.point());
        if (known != null || !write.point().optional()) {
          unconfirmed.put(
              write.point(), known == null ? write.value().formula().of(settings) : known.sent());
        }
      }
    }
  }

  /**
   * Reads back what has been written, since some instruments clamp a setting or ignore it silently.
   */
  void readBack() throws IOException {
    Map<Point, Double> sent = new LinkedHashMap<>(unconfirmed);
    unconfirmed.clear();
    Map<Point, Value> values = read(sent.keySet());
    for (Map.Entry<Point, Double> entry : sent.entrySet()) {
      Point point = entry.getKey();
      double got = number(values, point);
      if (!(Math.abs(got - entry.getValue()) <= tolerance(point, entry.getValue()))) {
        written.remove(point);
        throw new InstrumentException(
            "%s was set to %s, but reads back as %s"
                .formatted(
                    point.name().equals("running") ? "output" : point.name(),
                    point.coding().show(entry.getValue()),
                    point.coding().show(got)));
      }
    }
  }

  private static double tolerance(Point point, double value) {
    if (point.coding().dimension().equals(Dimension.NUMBER)) {
      return 0;
    }
    double counts = point.access() instanceof Access.Line line ? Math.pow(10, -line.decimals()) : 1;
    boolean isFloat =
        point.access() instanceof Access.Registers registers && registers.type() == RawType.F32;
    return Math.max(
        isFloat ? 0 : 1.001 * counts * Math.abs(point.coding().scale()),
        READ_BACK_SHARE * Math.abs(value));
  }

  /** Empties the error queue, which outlives connections. */
  void dropOldErrors() throws IOException {
    for (int i = 0; i < MOST_OLD_ERRORS; i++) {
      if (nextError().isEmpty()) {
        return;
      }
    }
  }

  /** Fails if the instrument has queued an error. */
  void verifyNoError() throws IOException {
    Optional<String> error = nextError();
    if (error.isPresent()) {
      throw new InstrumentException("it reports the error " + Spelling.quote(error.get()));
    }
  }

  private Optional<String> nextError() throws IOException {
    if (profile.errors().isEmpty()) {
      return Optional.empty();
    }
    InstrumentProfile.ErrorQueue queue = profile.errors().get();
    return Optional.of(dialect.query(queue.query())).filter(reply -> !queue.isEmpty(reply));
  }
}
