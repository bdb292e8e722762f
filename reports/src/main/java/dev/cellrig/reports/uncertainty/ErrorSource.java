package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.Meter;
import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A meter whose error reaches a check, and the places in a sample that it reaches.
 *
 * @param slot of its reading; −1 for a state of charge that is only counted from a current
 * @param base of the block whose power, charge and energy follow from the reading; −1 if none does
 * @param socSlot of the state of charge that is counted from it; −1 if none is
 */
record ErrorSource(
    String reading, Meter meter, int slot, int base, int socSlot, double capacityCoulombs) {
  private static final Pattern NAME = Pattern.compile("[a-z_][\\w.]*");
  private static final Map<Dimension, Signal> QUANTITIES =
      Map.of(
          Dimension.VOLTAGE,
          Signal.VOLTAGE,
          Dimension.CURRENT,
          Signal.CURRENT,
          Dimension.TEMPERATURE,
          Signal.TEMPERATURE,
          Dimension.FRACTION,
          Signal.CURRENT);
  private static final Set<String> SUMS = Set.of("string.voltage", "charger.current");

  /**
   * The terminals' voltage and current, and whatever else the check names. A BMS's readings are the
   * item's own, and have no error of the rig's.
   */
  static List<ErrorSource> of(Manifest manifest, Question question) {
    Set<String> names =
        NAME.matcher(question.check().statement().toLowerCase(Locale.ROOT))
            .results()
            .map(match -> match.group())
            .collect(Collectors.toSet());
    Roster roster = manifest.roster();
    List<ErrorSource> sources = new ArrayList<>();
    for (int member = -1; member < roster.members().size(); member++) {
      String id = member < 0 ? "" : roster.members().get(member).id();
      List<String> own =
          names.stream().filter(name -> id.isEmpty() || name.startsWith(id + ".")).toList();
      for (Signal quantity :
          List.of(Signal.VOLTAGE, Signal.CURRENT, Signal.TEMPERATURE, Signal.AMBIENT)) {
        boolean electric = !quantity.dimension().equals(Dimension.TEMPERATURE);
        if (own.stream().anyMatch(name -> electric || name.endsWith(quantity.label()))) {
          sources.addAll(ofBlock(manifest, member, id, quantity));
        }
      }
    }
    for (Channel channel : roster.channels()) {
      if (names.contains(channel.name()) && !channel.name().startsWith("bms.")) {
        ofChannel(manifest, channel).ifPresent(sources::add);
      }
    }
    return sources;
  }

  private static List<ErrorSource> ofBlock(
      Manifest manifest, int member, String id, Signal quantity) {
    List<Meter> all =
        manifest.meters().stream().filter(meter -> meter.quantity() == quantity).toList();
    List<Meter> own = all.stream().filter(meter -> meter.device().equals(id)).toList();
    // A device without an ammeter carries the terminals' current, and the terminals' temperature is
    // that of the hottest probe anywhere.
    List<Meter> meters =
        id.isEmpty() && (own.isEmpty() || quantity == Signal.TEMPERATURE)
            ? all
            : own.isEmpty() ? all.stream().filter(meter -> meter.device().isEmpty()).toList() : own;
    int base = Roster.base(member);
    double capacity =
        (member < 0
                ? manifest.device().ratings()
                : manifest.roster().members().get(member).ratings())
            .capacityCoulombs();
    return Arrays.stream(Meter.When.values())
        .flatMap(when -> worst(meters.stream().filter(meter -> meter.when() == when)).stream())
        .map(
            meter ->
                new ErrorSource(
                    meter.reading(),
                    meter,
                    base + quantity.slot(),
                    base,
                    quantity == Signal.CURRENT ? base + Signal.SOC.slot() : -1,
                    capacity))
        .toList();
  }

  /**
   * An extreme over the devices is as good as their worst meter; in a sum, their errors may all
   * have one sign.
   */
  private static Optional<ErrorSource> ofChannel(Manifest manifest, Channel channel) {
    Signal quantity = QUANTITIES.get(channel.dimension());
    List<Meter> all =
        manifest.meters().stream().filter(meter -> meter.quantity() == quantity).toList();
    List<Meter> ofDevices = all.stream().filter(meter -> !meter.device().isEmpty()).toList();
    List<Meter> meters =
        ofDevices.isEmpty() || channel.name().startsWith(Channel.TRUE) ? all : ofDevices;
    int times = SUMS.contains(channel.name()) ? manifest.roster().members().size() : 1;
    int slot = manifest.roster().slot(channel.name());
    boolean counted = channel.dimension().equals(Dimension.FRACTION);
    double capacity =
        manifest.roster().members().stream()
            .mapToDouble(member -> member.ratings().capacityCoulombs())
            .min()
            .orElse(Double.NaN);
    return worst(meters.stream())
        .map(
            meter ->
                new ErrorSource(
                    channel.name(),
                    times(meter, times),
                    counted ? -1 : slot,
                    -1,
                    counted ? slot : -1,
                    capacity));
  }

  private static Meter times(Meter one, int times) {
    Meter.Certificate paper = one.calibration();
    return new Meter(
        one.device(),
        one.quantity(),
        Meter.When.ALWAYS,
        one.instrument(),
        one.profile(),
        times * one.accuracy(),
        times * one.upTo(),
        one.range(),
        new Meter.Certificate(
            paper.certificate(), paper.date(), paper.due(), times * paper.uncertainty()));
  }

  private static Optional<Meter> worst(Stream<Meter> meters) {
    return meters.max(
        Comparator.comparingDouble(
            meter -> Math.hypot(meter.accuracy(), meter.calibration().uncertainty())));
  }

  /**
   * The error that is tried: as large as it may be, so that a kink such as that of {@code abs} does
   * not hide it.
   */
  double size() {
    return meter.accuracy() > 0 ? meter.accuracy() : meter.calibration().uncertainty();
  }
}
