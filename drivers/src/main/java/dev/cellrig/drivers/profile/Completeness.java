package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.yaml.Fields;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Refuses a profile that lacks something which its kind of instrument needs in order to be safe.
 */
final class Completeness {
  private static final Map<String, Dimension> MEASURED =
      Map.of(
          "voltage",
          Dimension.VOLTAGE,
          "current",
          Dimension.CURRENT,
          "temperature",
          Dimension.TEMPERATURE);

  private Completeness() {}

  /** The settings that a mode is given. It must use the first. */
  static List<Setting> settingsOf(Mode mode) {
    return switch (mode) {
      case CHARGE, DISCHARGE -> List.of(Setting.CURRENT, Setting.VOLTAGE);
      case CHARGE_POWER, DISCHARGE_POWER ->
          List.of(Setting.POWER, Setting.VOLTAGE, Setting.CURRENT);
      case DISCHARGE_RESISTANCE -> List.of(Setting.RESISTANCE, Setting.VOLTAGE, Setting.CURRENT);
      case HOLD -> List.of(Setting.VOLTAGE, Setting.CHARGE_CURRENT, Setting.DISCHARGE_CURRENT);
      case TEMPERATURE -> List.of(Setting.TEMPERATURE);
    };
  }

  static void verify(InstrumentProfile profile, Fields file, Problems problems) {
    InstrumentProfile.Kind kind = profile.kind();
    String a = "a " + kind.name().toLowerCase(Locale.ROOT);
    BiConsumer<String, String> refuse =
        (key, message) -> problems.addAnother(file.at(key), message);

    for (Point point : profile.points().values()) {
      Dimension measured = MEASURED.get(point.name());
      if (measured != null && !(point.readable() && point.coding().dimension().equals(measured))) {
        refuse.accept(
            "points",
            "the point \"%s\" must be readable, with a \"scale\" such as %s"
                .formatted(point.name(), measured.example()));
      }
      if (point.optional() && isEssential(point, profile)) {
        refuse.accept(
            "points",
            "the point "
                + Spelling.quote(point.name())
                + " switches, sets or measures, so it cannot be optional");
      }
      if (point.optional()
          && profile.protocol() == InstrumentProfile.Protocol.SCPI
          && profile.errors().isEmpty()) {
        refuse.accept(
            "points",
            "the point "
                + Spelling.quote(point.name())
                + " is optional, so the profile needs \"errors\" to tell a refusal");
      }
      String sign = point.coding().negativeWhen();
      if (!sign.isEmpty() && profile.point(sign).filter(Point::readable).isEmpty()) {
        refuse.accept(
            "points", "\"negative_when\" names no readable point " + Spelling.quote(sign));
      }
    }
    for (String name : neededPoints(kind)) {
      // Where the switch cannot be read, "running" may tell its state.
      boolean told =
          name.equals("output") && profile.point(name).isPresent() && profile.state().isPresent();
      if (!told && profile.point(name).filter(Point::readable).isEmpty()) {
        refuse.accept("points", a + " needs a readable point \"" + name + "\"");
      }
    }
    for (Mode mode : neededModes(kind)) {
      if (!profile.modes().containsKey(mode)) {
        refuse.accept("modes", a + " needs the mode \"" + label(mode) + "\"");
      }
    }
    profile.modes().forEach((mode, orders) -> verifyMode(profile, mode, orders, refuse));
    if (kind.drives() && profile.identity().stream().allMatch(rule -> rule.wanted().isEmpty())) {
      refuse.accept(
          "identity",
          a + " needs an \"identity\", so that it is never driven by another model's scales");
    }
    if (kind == InstrumentProfile.Kind.ESMC || kind == InstrumentProfile.Kind.BMS) {
      SwitchgearPoints.verify(profile, refuse);
    } else if (kind != InstrumentProfile.Kind.METER && profile.safe().isEmpty()) {
      refuse.accept("safe", a + " needs a \"safe\" state, as in \"safe: { output: false }\"");
    }
    if (kind == InstrumentProfile.Kind.CHAMBER
        && profile.safe().stream()
            .noneMatch(order -> order instanceof Order.Write write && write.point().readable())) {
      refuse.accept("safe", "the safe state must set a point that can be read back");
    }
    if (neededPoints(kind).contains("output")
        && profile.safe().stream().anyMatch(Completeness::switchesOn)) {
      refuse.accept(
          "safe",
          "the safe state must set \"output\" to false; for a switch that is wired the other way, give the point \"states\"");
    }
    if (neededPoints(kind).contains("output") && profile.switchOn().isEmpty()) {
      refuse.accept("switch_on", a + " needs \"switch_on\", as in \"switch_on: { output: true }\"");
    }
    if (profile.safe().stream()
        .anyMatch(order -> order instanceof Order.Write write && !write.point().repeatable())) {
      refuse.accept(
          "safe", "the safe state is sent until it is confirmed, so its points must be repeatable");
    }
  }

  private static boolean switchesOn(Order order) {
    return order instanceof Order.Write write
        && write.point().name().equals("output")
        && write.value().formula().of(Setting.emptyRow()) != 0;
  }

  private static boolean isEssential(Point point, InstrumentProfile profile) {
    return MEASURED.containsKey(point.name())
        || List.of("output", "running").contains(point.name())
        || profile.points().values().stream()
            .anyMatch(other -> other.coding().negativeWhen().equals(point.name()))
        || Stream.concat(
                Stream.of(profile.safe(), profile.switchOn()), profile.modes().values().stream())
            .flatMap(List::stream)
            .anyMatch(order -> order instanceof Order.Write write && write.point().equals(point));
  }

  private static void verifyMode(
      InstrumentProfile profile, Mode mode, List<Order> orders, BiConsumer<String, String> refuse) {
    List<Setting> needed =
        new ArrayList<>(mode == Mode.HOLD ? settingsOf(mode) : settingsOf(mode).subList(0, 1));
    if (mode == Mode.CHARGE || mode == Mode.CHARGE_POWER) {
      needed.add(Setting.VOLTAGE);
    }
    for (Setting setting : needed) {
      if (orders.stream().noneMatch(order -> order.reads(setting))) {
        refuse.accept(
            "modes", "the mode \"%s\" must set its \"%s\"".formatted(label(mode), setting.label()));
      }
    }
    Set<Mode> allowed =
        switch (profile.kind()) {
          case CYCLER -> EnumSet.complementOf(EnumSet.of(Mode.TEMPERATURE));
          case SUPPLY -> EnumSet.of(Mode.CHARGE, Mode.CHARGE_POWER);
          case LOAD -> EnumSet.of(Mode.DISCHARGE, Mode.DISCHARGE_POWER, Mode.DISCHARGE_RESISTANCE);
          case CHAMBER -> EnumSet.of(Mode.TEMPERATURE);
          case METER, RELAY, ESMC, BMS -> EnumSet.noneOf(Mode.class);
        };
    if (!allowed.contains(mode)) {
      refuse.accept(
          "modes", "this kind of instrument cannot have the mode \"" + label(mode) + "\"");
    }
  }

  private static String label(Mode mode) {
    return mode.name().toLowerCase(Locale.ROOT);
  }

  private static List<String> neededPoints(InstrumentProfile.Kind kind) {
    return switch (kind) {
      case CYCLER, SUPPLY, LOAD -> List.of("voltage", "current", "output");
      case CHAMBER -> List.of("temperature");
      case RELAY -> List.of("output");
      case METER, ESMC, BMS -> List.of();
    };
  }

  private static List<Mode> neededModes(InstrumentProfile.Kind kind) {
    return switch (kind) {
      case CYCLER -> List.of(Mode.CHARGE, Mode.DISCHARGE);
      case SUPPLY -> List.of(Mode.CHARGE);
      case LOAD -> List.of(Mode.DISCHARGE);
      case CHAMBER -> List.of(Mode.TEMPERATURE);
      case METER, RELAY, ESMC, BMS -> List.of();
    };
  }
}
