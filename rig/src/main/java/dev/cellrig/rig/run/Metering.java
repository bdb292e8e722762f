package dev.cellrig.rig.run;

import dev.cellrig.drivers.instrument.Accuracy;
import dev.cellrig.drivers.profile.Rating;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Calibration;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.fixtures.network.Part;
import dev.cellrig.fixtures.virtual.VirtualBench;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.Meter;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Says which instrument measures each quantity of a run, and how well. */
final class Metering {
  private Metering() {}

  static List<Meter> of(Plan plan, Manifest.Mode mode) {
    List<Meter> meters = new ArrayList<>();
    if (mode == Manifest.Mode.VIRTUAL) {
      Limits limits = plan.device().ratings().limits();
      virtual("", limits, meters);
      meters.add(virtual("", Signal.AMBIENT, VirtualBench.accuracyFor(limits).kelvin(), 0));
      for (Part part : plan.network().map(network -> network.parts()).orElse(List.of())) {
        virtual(part.id(), part.device().ratings().limits(), meters);
      }
    } else {
      Bench bench = plan.bench().orElseThrow();
      for (int i = 0; i < bench.wirings().size(); i++) {
        Wiring wiring = bench.wirings().get(i);
        wired(i == 0 ? "" : wiring.device().id(), wiring, meters);
      }
    }
    return List.copyOf(meters);
  }

  private static void virtual(String device, Limits limits, List<Meter> into) {
    Accuracy accuracy = VirtualBench.accuracyFor(limits);
    into.add(virtual(device, Signal.VOLTAGE, accuracy.volts(), limits.maxVolts()));
    into.add(virtual(device, Signal.CURRENT, accuracy.amps(), mostAmps(limits)));
    into.add(virtual(device, Signal.TEMPERATURE, accuracy.kelvin(), 0));
  }

  private static Meter virtual(String device, Signal quantity, double accuracy, double upTo) {
    String range =
        upTo == 0
            ? ""
            : Display.of(accuracy / VirtualBench.ACCURACY_OF_RANGE, quantity.dimension());
    return new Meter(
        device,
        quantity,
        Meter.When.ALWAYS,
        "virtual bench",
        "",
        accuracy,
        upTo,
        range,
        Meter.Certificate.NONE);
  }

  private static void wired(String device, Wiring wiring, List<Meter> into) {
    Limits limits = wiring.device().ratings().limits();
    BiConsumer<Signal, Station> always =
        (quantity, station) ->
            wired(device, quantity, Meter.When.ALWAYS, station, limits).ifPresent(into::add);
    wiring.voltmeter().ifPresent(station -> always.accept(Signal.VOLTAGE, station));
    List<Station> ammeters =
        wiring
            .ammeter()
            .map(List::of)
            .orElseGet(
                () ->
                    Stream.of(wiring.source(), wiring.sink())
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
    for (int i = 0; i < ammeters.size(); i++) {
      Meter.When when =
          ammeters.size() == 1
              ? Meter.When.ALWAYS
              : i == 0 ? Meter.When.CHARGING : Meter.When.NOT_CHARGING;
      wired(device, Signal.CURRENT, when, ammeters.get(i), limits).ifPresent(into::add);
    }
    wiring.thermometers().forEach(station -> always.accept(Signal.TEMPERATURE, station));
    wiring.chamber().ifPresent(station -> always.accept(Signal.AMBIENT, station));
  }

  /** Empty where the profile states no accuracy, because the instrument does not read that. */
  private static Optional<Meter> wired(
      String device, Signal quantity, Meter.When when, Station station, Limits limits) {
    Accuracy stated = station.profile().accuracy();
    Rating rating = station.profile().rating();
    double accuracy = stated.kelvin();
    double upTo = 0;
    String range =
        Double.isNaN(rating.minCelsius())
            ? ""
            : Display.number(rating.minCelsius(), 4)
                + " to "
                + Display.of(rating.maxCelsius(), Dimension.TEMPERATURE);
    if (quantity == Signal.VOLTAGE || quantity == Signal.CURRENT) {
      boolean volts = quantity == Signal.VOLTAGE;
      double rated = volts ? rating.volts() : rating.amps();
      double limit = volts ? limits.maxVolts() : mostAmps(limits);
      accuracy = volts ? stated.volts() : stated.amps();
      upTo = rated < limit ? rated : limit;
      range = Double.isNaN(rated) ? "" : Display.of(rated, quantity.dimension());
    }
    Meter.Certificate certificate =
        Calibration.of(station)
            .map(
                one ->
                    new Meter.Certificate(
                        one.certificate(),
                        one.date().toString(),
                        one.due().toString(),
                        one.uncertainties().getOrDefault(Meter.errorDimension(quantity), 0.0)))
            .orElse(Meter.Certificate.NONE);
    return Double.isNaN(accuracy)
        ? Optional.empty()
        : Optional.of(
            new Meter(
                device,
                quantity,
                when,
                station.name(),
                station.profile().name(),
                accuracy,
                upTo,
                range,
                certificate));
  }

  private static double mostAmps(Limits limits) {
    return Math.max(limits.chargeAmps(), limits.dischargeAmps());
  }
}
