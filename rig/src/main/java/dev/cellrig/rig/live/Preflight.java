package dev.cellrig.rig.live;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.control.Instrument;
import dev.cellrig.drivers.control.Measurement;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/**
 * What is checked before anything is switched on. A bench that is not as its file says is refused
 * with a {@link BadInputException}; one that does not answer fails with a {@link RigFailure}.
 */
final class Preflight {
  private static final long STEP_DEADLINE_SECONDS = 60;
  private static final double NO_VOLTAGE_SHARE = 0.05;
  private static final double DISAGREEMENT_SHARE = 0.05;
  private static final long CONTACTOR_NANOS = 100_000_000;

  private final Bench file;
  private final Wiring wiring;
  private final LiveBench bench;

  Preflight(Bench file, LiveBench bench) {
    this.file = file;
    this.wiring = file.wirings().get(0);
    this.bench = bench;
  }

  /** Asks each instrument who it is. Nothing is written to any until all are the right ones. */
  List<Event.Identified> identify() throws RigFailure {
    Problems problems = new Problems();
    List<Event.Identified> all = new ArrayList<>();
    ask(file.stations(), Instrument::identify)
        .forEach(
            (station, identity) -> {
              identity
                  .mismatches()
                  .forEach(
                      why ->
                          problems.addAnother(
                              station.at(),
                              "\"%s\" is not the %s that the bench describes: %s"
                                  .formatted(station.name(), station.profile().name(), why)));
              all.add(
                  new Event.Identified(
                      station.name(),
                      station.profile().name(),
                      station.address().toString(),
                      identity.text()));
            });
    problems.throwIfAny();
    return all;
  }

  /** Switches all off, and programs their protections. Gives notes for the record. */
  List<String> prepare() throws RigFailure {
    List<String> notes = new ArrayList<>();
    // Boards open their relays only once nothing drives, and arm their watchdogs as late as can be.
    for (boolean boards : List.of(false, true)) {
      askEach(
              file.stations().stream()
                  .filter(station -> (station.kind() == InstrumentProfile.Kind.ESMC) == boards)
                  .toList(),
              station -> bench.instrument(station).prepare(file.limitsFor(station)))
          .forEach((station, own) -> own.forEach(note -> notes.add(station.name() + ": " + note)));
    }
    return notes;
  }

  /** Closes any contactor, and measures the device at rest. */
  Map<Station, Measurement> connect() throws RigFailure {
    Limits limits = wiring.device().ratings().limits();
    Station voltmeter = wiring.voltmeter().orElseThrow();
    if (!wiring.all(InstrumentProfile.Kind.RELAY).isEmpty()) {
      // A meter on the device's side of the contactor can tell a reversed device before it is
      // connected.
      double volts =
          requireNonNull(ask(List.of(voltmeter), Instrument::measure).get(voltmeter)).volts();
      if (Math.abs(volts) > NO_VOLTAGE_SHARE * limits.maxVolts()) {
        verifyVolts(voltmeter, volts, limits, "");
      }
    }
    closeContactors();
    Map<Station, Measurement> measured = measure();
    verifyAtRest(wiring, station -> requireNonNull(measured.get(station)), "");
    return measured;
  }

  void closeContactors() throws RigFailure {
    List<Station> contactors = wiring.all(InstrumentProfile.Kind.RELAY);
    if (!contactors.isEmpty()) {
      ask(contactors, Instrument::switchOn);
      LockSupport.parkNanos(CONTACTOR_NANOS);
    }
  }

  /** Reads every instrument, and fails on an alarm. */
  Map<Station, Measurement> measure() throws RigFailure {
    Map<Station, Measurement> measured = ask(file.stations(), Instrument::measure);
    for (Map.Entry<Station, Measurement> entry : measured.entrySet()) {
      if (entry.getValue().fault().isPresent()) {
        throw new RigFailure(entry.getKey().name() + ": " + entry.getValue().fault().get());
      }
    }
    return measured;
  }

  /**
   * Refuses a device that is outside its limits, or that its instruments disagree on. {@code who}
   * starts the message.
   */
  static void verifyAtRest(Wiring wiring, Function<Station, Measurement> measured, String who) {
    Limits limits = wiring.device().ratings().limits();
    Station voltmeter = wiring.voltmeter().orElseThrow();
    double volts = measured.apply(voltmeter).volts();
    verifyVolts(voltmeter, volts, limits, who);
    wiring
        .stations()
        .forEach(station -> verifyAgainst(station, measured.apply(station), volts, limits));
  }

  private static void verifyVolts(Station station, double volts, Limits limits, String who) {
    String reads =
        "\"%s\" reads %s at rest".formatted(station.name(), Display.of(volts, Dimension.VOLTAGE));
    double none = NO_VOLTAGE_SHARE * limits.maxVolts();
    if (volts >= limits.minVolts() && volts <= limits.maxVolts()) {
      return;
    }
    String cause;
    if (volts < -none) {
      cause = ", so the polarity is reversed; swap the leads";
    } else if (volts < none) {
      cause =
          ", so the device is not connected or its polarity is reversed; check the leads, and if this instrument reads nothing while off, add a meter";
    } else {
      cause =
          ", outside the device's limits of %s to %s; check that this is the right device"
              .formatted(
                  Display.of(limits.minVolts(), Dimension.VOLTAGE),
                  Display.of(limits.maxVolts(), Dimension.VOLTAGE));
    }
    throw new BadInputException(station.at(), who + reads + cause);
  }

  private static void verifyAgainst(
      Station station, Measurement measured, double volts, Limits limits) {
    // A supply may read nothing while it is off.
    boolean mayBeBlind =
        station.kind() == InstrumentProfile.Kind.SUPPLY
            && Math.abs(measured.volts()) < NO_VOLTAGE_SHARE * limits.maxVolts();
    if (station.kind().drives()
        && !mayBeBlind
        && Math.abs(measured.volts() - volts)
            > DISAGREEMENT_SHARE * limits.maxVolts() + station.profile().accuracy().volts()) {
      throw new BadInputException(
          station.at(),
          "\"%s\" reads %s where the device is at %s; check that it is wired to the same device, the right way round"
              .formatted(
                  station.name(),
                  Display.of(measured.volts(), Dimension.VOLTAGE),
                  Display.of(volts, Dimension.VOLTAGE)));
    }
    Limits.Breach breach =
        station.measures().contains("temperature")
            ? limits.breach(Double.NaN, Double.NaN, measured.celsius())
            : null;
    if (breach != null) {
      throw new BadInputException(
          station.at(),
          "before the start, the device's "
              + breach.describe()
              + "; check the probe, or let the device settle");
    }
  }

  /** Asks the instruments all at once, and reports every one that fails. */
  private <T> Map<Station, T> ask(
      List<Station> stations, Function<Instrument, CompletableFuture<T>> question)
      throws RigFailure {
    return askEach(stations, station -> question.apply(bench.instrument(station)));
  }

  private static <T> Map<Station, T> askEach(
      List<Station> stations, Function<Station, CompletableFuture<T>> question) throws RigFailure {
    Map<Station, CompletableFuture<T>> asked = new LinkedHashMap<>();
    stations.forEach(
        station ->
            asked.put(
                station,
                question.apply(station).orTimeout(STEP_DEADLINE_SECONDS, TimeUnit.SECONDS)));
    Map<Station, T> answers = new LinkedHashMap<>();
    List<String> failures = new ArrayList<>();
    asked.forEach(
        (station, answer) -> {
          try {
            answers.put(station, answer.join());
          } catch (CompletionException e) {
            failures.add(Failures.explain(station, e));
          }
        });
    if (!failures.isEmpty()) {
      throw new RigFailure(String.join(". ", failures));
    }
    return answers;
  }
}
