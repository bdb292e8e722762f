package dev.cellrig.reports.html;

import static dev.cellrig.scenarios.units.Dimension.CHARGE;
import static dev.cellrig.scenarios.units.Dimension.CURRENT;
import static dev.cellrig.scenarios.units.Dimension.ENERGY;
import static dev.cellrig.scenarios.units.Dimension.FRACTION;
import static dev.cellrig.scenarios.units.Dimension.POWER;
import static dev.cellrig.scenarios.units.Dimension.TEMPERATURE;
import static dev.cellrig.scenarios.units.Dimension.VOLTAGE;

import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.Bridges;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Totals;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.units.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A titled list of named values. */
record Facts(String title, List<Fact> facts) {

  record Fact(String name, String value) {}

  /** What the device went through, beside what it is rated for. */
  static List<Facts> ofDevice(RunResult result) {
    if (!result.devices().isEmpty()) {
      return List.of(
          new Facts("Range seen on the bus", electrical(result.totals()).toList()),
          new Facts("Totals on the bus", throughput(result.totals()).facts()));
    }
    Ratings ratings = result.manifest().device().ratings();
    return List.of(
        extremes(result.totals()),
        throughput(result.totals()),
        rated(ratings),
        limits(result.manifest().abused().isEmpty() ? "Safety limits" : "Abuse limits", ratings));
  }

  /** What is needed to trust the run or to repeat it. */
  static List<Facts> ofProvenance(RunResult result) {
    if (result.manifest().mode() == Manifest.Mode.REPLAY) {
      return List.of(setup(result), replayed(result));
    }
    return Stream.concat(Stream.of(setup(result), timing(result)), BenchFacts.of(result.bench()))
        .toList();
  }

  private static Facts extremes(Totals totals) {
    return new Facts(
        "Range seen",
        Stream.concat(
                electrical(totals),
                Stream.of(
                    span("Temperature", totals.celsius(), TEMPERATURE),
                    span("SOC", totals.soc(), FRACTION)))
            .toList());
  }

  private static Stream<Fact> electrical(Totals totals) {
    return Stream.of(
        span("Voltage", totals.volts(), VOLTAGE),
        span("Current", totals.amps(), CURRENT),
        span("Power", totals.watts(), POWER));
  }

  private static Facts throughput(Totals totals) {
    return new Facts(
        "Totals",
        List.of(
            value("Charge in", totals.chargedCoulombs(), CHARGE),
            value("Charge out", totals.dischargedCoulombs(), CHARGE),
            value("Energy in", totals.chargedJoules(), ENERGY),
            value("Energy out", totals.dischargedJoules(), ENERGY)));
  }

  private static Facts rated(Ratings ratings) {
    return new Facts(
        "Ratings",
        List.of(
            new Fact("Voltage", Figures.range(ratings.minVolts(), ratings.maxVolts(), VOLTAGE)),
            value("Charge current", ratings.chargeAmps(), CURRENT),
            value("Discharge current", ratings.dischargeAmps(), CURRENT),
            value("Capacity", ratings.capacityCoulombs(), CHARGE)));
  }

  private static Facts limits(String title, Ratings ratings) {
    Limits limits = ratings.limits();
    return new Facts(
        title,
        List.of(
            new Fact("Voltage", Figures.range(limits.minVolts(), limits.maxVolts(), VOLTAGE)),
            value("Charge current", limits.chargeAmps(), CURRENT),
            value("Discharge current", limits.dischargeAmps(), CURRENT),
            new Fact(
                "Temperature",
                Figures.range(limits.minCelsius(), limits.maxCelsius(), TEMPERATURE))));
  }

  private static Facts setup(RunResult result) {
    Manifest manifest = result.manifest();
    List<Fact> facts = new ArrayList<>();
    boolean replay = manifest.mode() == Manifest.Mode.REPLAY;
    facts.add(new Fact(replay ? "Log" : "Scenario", manifest.scenario()));
    facts.add(
        new Fact(result.devices().isEmpty() ? "Device" : "Circuit", manifest.device().name()));
    if (manifest.actual() != null) {
      facts.add(new Fact("Device held instead", manifest.actual()));
    }
    facts.add(
        new Fact(
            replay ? "Source" : "Bench",
            new Summary(result).bench() + (manifest.exact() ? ", exact" : "")));
    if (result.devices().isEmpty()) {
      facts.add(value("Starting state of charge", manifest.startSoc(), FRACTION));
    }
    if (manifest.mode() == Manifest.Mode.VIRTUAL) {
      facts.add(new Fact("Seed", Long.toString(manifest.seed())));
    }
    facts.add(new Fact("Program", "cellrig " + manifest.version()));
    facts.add(
        new Fact(
            "Samples",
            "data/"
                + manifest.device().id()
                + ".bdf.csv"
                + (result.devices().isEmpty() ? "" : ", and a file for each module")));
    return new Facts("Set-up", facts);
  }

  private static Facts timing(RunResult result) {
    Ending ending = result.ending();
    String reason = ending.reason().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return new Facts(
        "Timing and end",
        List.of(
            new Fact("Started", result.manifest().started()),
            new Fact("Test time", Figures.duration(ending.timeSeconds())),
            new Fact("Wall-clock time", Figures.duration(ending.wallSeconds())),
            new Fact("Samples recorded", Figures.count(ending.samples())),
            new Fact("Readings guarded", Figures.count(ending.readings())),
            new Fact("Stopped", reason + ": " + ending.message()),
            new Fact("Bench confirmed off", confirmedOff(result))));
  }

  private static Facts replayed(RunResult result) {
    Bridges bridges = result.bench().bridges();
    return new Facts(
        "Replay",
        List.of(
            new Fact("Replayed", result.manifest().started()),
            new Fact("Test time", Figures.duration(result.ending().timeSeconds())),
            new Fact("Rows", Figures.count(result.ending().samples())),
            new Fact(
                "Bridged by the Ah counter", bridges.count() == 0 ? "nothing" : bridges.describe()),
            new Fact("Stopped", result.ending().message())));
  }

  private static String confirmedOff(RunResult result) {
    if (!result.ending().confirmedOff()) {
      return result.ending().mayBeOn() ? "NO" : "no; the run told it nothing";
    }
    return "yes";
  }

  private static Fact value(String name, double value, Dimension dimension) {
    return new Fact(name, Figures.of(value, dimension));
  }

  private static Fact span(String name, Totals.Span span, Dimension dimension) {
    return new Fact(name, Figures.range(span.min(), span.max(), dimension));
  }
}
