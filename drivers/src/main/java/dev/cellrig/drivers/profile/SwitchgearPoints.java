package dev.cellrig.drivers.profile;

import dev.cellrig.drivers.esmc.BoardState;
import dev.cellrig.drivers.esmc.Relays;
import dev.cellrig.drivers.instrument.BmsReading;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.signals.Trips;
import dev.cellrig.scenarios.units.Dimension;
import java.util.List;
import java.util.function.BiConsumer;

/** Refuses the profile of an ESMC or a BMS that lacks a point which a run reads or sets by name. */
final class SwitchgearPoints {
  private SwitchgearPoints() {}

  static void verify(InstrumentProfile profile, BiConsumer<String, String> refuse) {
    if (profile.kind() == InstrumentProfile.Kind.BMS) {
      need(profile, List.of(BmsReading.CONTACTOR), false, refuse);
      BmsReading.CHANNELS.forEach(
          channel ->
              verifyUnit(
                  profile,
                  channel.name().substring(Trips.BMS.length()),
                  channel.dimension(),
                  refuse));
      return;
    }
    need(profile, BoardState.points(profile), false, refuse);
    if (BoardState.hasFirmware(profile)) {
      need(profile, List.of("mode", "pulse_frequency", "pulse_duty", "pulse_phase"), true, refuse);
      verifyUnit(profile, "pulse_frequency", Dimension.FREQUENCY, refuse);
      verifySafe(profile, "mode", Route.ISOLATED.code(), refuse);
    } else {
      need(profile, Relays.POINTS, true, refuse);
      Relays.POINTS.forEach(relay -> verifySafe(profile, relay, 0, refuse));
    }
  }

  private static void need(
      InstrumentProfile profile,
      List<String> names,
      boolean written,
      BiConsumer<String, String> refuse) {
    for (String name : names) {
      if (profile
          .point(name)
          .filter(point -> point.readable() && !point.optional() && (point.writable() || !written))
          .isEmpty()) {
        refuse.accept(
            "points",
            "this kind of instrument needs a point \"%s\" that is not optional and can be read%s"
                .formatted(name, written ? " and written" : ""));
      }
    }
  }

  private static void verifyUnit(
      InstrumentProfile profile,
      String name,
      Dimension dimension,
      BiConsumer<String, String> refuse) {
    if (profile
        .point(name)
        .filter(point -> !point.coding().dimension().matches(dimension))
        .isPresent()) {
      refuse.accept(
          "points",
          "the point \"%s\" needs a \"scale\" such as %s".formatted(name, dimension.example()));
    }
  }

  private static void verifySafe(
      InstrumentProfile profile, String name, int value, BiConsumer<String, String> refuse) {
    if (profile.safe().stream()
        .noneMatch(
            order ->
                order instanceof Order.Write write
                    && write.point().name().equals(name)
                    && write.value().formula().of(Setting.emptyRow()) == value)) {
      refuse.accept(
          "safe",
          "an ESMC's safe state opens every relay, so it must set \"%s\" to %s"
              .formatted(name, value == 0 ? "false" : value));
    }
  }
}
