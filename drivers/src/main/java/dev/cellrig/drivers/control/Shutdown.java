package dev.cellrig.drivers.control;

import dev.cellrig.drivers.dialect.InstrumentException;
import dev.cellrig.drivers.esmc.Relays;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Order;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sends an instrument its safe state, and fails unless all that can be read shows it off. It runs
 * on the link's thread.
 */
final class Shutdown {
  // More current than this share of the rating, or three times the accuracy, is an output still on.
  private static final double OFF_SHARE = 0.005;

  private final InstrumentProfile profile;
  private final Panel panel;

  Shutdown(InstrumentProfile profile, Panel panel) {
    this.profile = profile;
    this.panel = panel;
  }

  /**
   * The first try goes straight to the switch; later ones take control first, in case it was lost.
   */
  boolean attempt(boolean first) throws IOException {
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
    int closed =
        profile.kind() == InstrumentProfile.Kind.ESMC ? Board.read(panel, profile).contacts() : 0;
    if (closed != 0) {
      throw new InstrumentException(
          "its " + Relays.describe(closed) + " relay still reads as closed");
    }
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
}
