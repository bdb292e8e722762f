package dev.cellrig.drivers.control;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.Value;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The points that are read on every poll of an instrument, and what they mean. */
final class Poll {
  private final InstrumentProfile profile;
  private final Map<String, Point> measured = new LinkedHashMap<>();
  private final Optional<Point> state;
  private final List<Point> status;
  private final List<Point> wanted;
  private @Nullable List<Point> present;

  /** {@code quantities} are the names of the points to measure, such as {@code voltage}. */
  Poll(InstrumentProfile profile, Set<String> quantities) {
    this.profile = profile;
    for (String name : List.of("voltage", "current", "temperature")) {
      profile
          .point(name)
          .filter(point -> quantities.contains(name))
          .ifPresent(point -> measured.put(name, point));
    }
    this.state = profile.state();
    this.status = profile.status();
    this.wanted =
        Stream.of(
                measured.values().stream(),
                state.stream(),
                status.stream(),
                profile.alarms().keySet().stream())
            .flatMap(s -> s)
            .toList();
  }

  /** Finds out, once, which of its optional points the instrument has. */
  @CanIgnoreReturnValue
  List<Point> survey(Panel panel) throws IOException {
    if (present == null) {
      present = panel.present(wanted);
    }
    return present;
  }

  Measurement take(Panel panel) throws IOException {
    List<Point> points = survey(panel);
    Map<Point, Value> values = panel.read(points);
    String fault = null;
    for (Point point : points) {
      double value = Panel.number(values, point);
      String alarm = profile.alarms().get(point);
      if (Double.isNaN(value)) {
        fault =
            "its " + point.name() + " reading is not valid, as with an overload or an open sensor";
      } else if (alarm != null && value != 0) {
        fault = "it reports " + alarm;
        break;
      }
    }
    return new Measurement(
        number(values, "voltage"),
        number(values, "current"),
        number(values, "temperature"),
        state.isPresent() && Panel.number(values, state.get()) != 0,
        Optional.ofNullable(fault),
        status.isEmpty()
            ? Map.of()
            : status.stream()
                .filter(values::containsKey)
                .collect(
                    Collectors.toUnmodifiableMap(
                        Point::name, point -> Panel.number(values, point))));
  }

  private double number(Map<Point, Value> values, String name) {
    Point point = measured.get(name);
    return point == null ? Double.NaN : Panel.number(values, point);
  }
}
