package dev.cellrig.rig.plan;

import dev.cellrig.drivers.profile.Rating;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Step;
import dev.cellrig.scenarios.steps.Stop;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Refuses steps that the bench's instruments cannot carry out, by their kind, their range or their
 * rate.
 */
final class PlanRanges {
  private final Bench bench;
  private final Wiring wiring;
  private final Ratings ratings;
  private final Problems problems;

  PlanRanges(Bench bench, Problems problems) {
    this.bench = bench;
    this.wiring = bench.wirings().get(0);
    this.ratings = wiring.device().ratings();
    this.problems = problems;
  }

  void verify(Step steps) {
    if (wiring.voltmeter().isEmpty() || (wiring.source().isEmpty() && wiring.sink().isEmpty())) {
      problems.add(
          wiring.at(),
          "nothing on this bench drives the device; wire a cycler, a supply or a load to it");
      return;
    }
    if (bench.network().isEmpty()) {
      verifyWatched(wiring, problems);
    } else {
      verifyVolts(wiring, problems);
    }
    visit(steps);
  }

  /** A device's temperature must be watched, and its voltage within its meters' ranges. */
  static void verifyWatched(Wiring wiring, Problems problems) {
    if (wiring.thermometers().isEmpty() && !wiring.unwatched().contains("temperature")) {
      problems.add(
          wiring.at(),
          "no instrument watches this device's temperature limits; add a meter with \"measures: [temperature]\", or accept that with \"unwatched: [temperature]\"");
    }
    verifyVolts(wiring, problems);
  }

  private static void verifyVolts(Wiring wiring, Problems problems) {
    for (Station station : wiring.stations()) {
      if (station.polled().contains("voltage")
          && wiring.device().ratings().limits().maxVolts() > station.profile().rating().volts()) {
        problems.add(
            station.at(),
            "\"%s\" is rated for %s, less than the device's limit of %s; use an instrument with a wider range"
                .formatted(
                    station.name(),
                    volts(station.profile().rating().volts()),
                    volts(wiring.device().ratings().limits().maxVolts())));
      }
    }
  }

  private void visit(Step step) {
    for (Stop stop : step.end().stops()) {
      verifySignals(stop.claim(), stop.text().start());
    }
    if (step instanceof Step.Block block && block.onlyWhile() != null) {
      verifySignals(block.onlyWhile(), step.at());
    }
    step.children().forEach(this::visit);
    if (step instanceof Step.Action action) {
      verifyRate(action);
      if (action.drive() instanceof Drive.Climate climate) {
        verifyChamber(action, climate.celsius());
      }
    }
    // A hold takes what current the instruments have.
    if (!(step instanceof Step.Block)
        && step.actions().noneMatch(action -> action.drive() instanceof Drive.Hold)) {
      verifyLoad(step, wiring.source(), "charge", Draw::chargeAmps);
      verifyLoad(step, wiring.sink(), "discharge", Draw::dischargeAmps);
    }
  }

  private void verifySignals(Claim claim, Position at) {
    if ((claim.reads(Signal.TEMPERATURE) && !bench.hasTemperature())
        || (claim.reads(Signal.AMBIENT) && wiring.chamber().isEmpty())) {
      problems.add(
          at,
          "this waits for a temperature that nothing on the bench measures, so it would never hold; add the instrument, or use a time");
    }
  }

  private void verifyLoad(
      Step step, Optional<Station> driver, String verb, ToDoubleFunction<Draw> side) {
    double[] ends = {Math.max(ratings.minVolts(), ratings.maxVolts() / 100), ratings.maxVolts()};
    double amps = 0;
    double watts = 0;
    for (double volts : ends) {
      double there = side.applyAsDouble(Draw.of(step, volts, ratings));
      amps = Math.max(amps, there);
      watts = Math.max(watts, there * volts);
    }
    if (amps == 0) {
      return;
    }
    if (driver.isEmpty()) {
      problems.add(
          step.at(),
          "nothing on the bench can " + verb + " the device; add an instrument that can");
      return;
    }
    Rating rating = driver.get().profile().rating();
    boolean overCurrent = amps > rating.amps() * (1 + 1e-9);
    if (overCurrent || watts > rating.watts() * (1 + 1e-9)) {
      Dimension dimension = overCurrent ? Dimension.CURRENT : Dimension.POWER;
      problems.add(
          step.at(),
          "within the device's voltage window this needs up to %s, but \"%s\" is rated for %s; ask for less"
              .formatted(
                  Display.of(overCurrent ? amps : watts, dimension),
                  driver.get().name(),
                  Display.of(overCurrent ? rating.amps() : rating.watts(), dimension)));
    }
  }

  private void verifyRate(Step.Action action) {
    Draw draw = Draw.of(action, ratings.maxVolts(), ratings);
    long shortestMicros =
        action.drive() instanceof Drive.Play play
            ? play.profile().shortestMicros()
            : action.drive() instanceof Drive.Pulsed pulsed
                ? pulsed.rhythm().shortestMicros()
                : action.end().durationMicros();
    for (Optional<Station> driving :
        List.of(
            wiring.source().filter(s -> draw.chargeAmps() > 0),
            wiring.sink().filter(s -> draw.dischargeAmps() > 0))) {
      for (Station station : bench.readWith(driving)) {
        long levelMicros =
            driving.equals(Optional.of(station))
                ? station.profile().link().periodMicros()
                : station.periodMicros();
        if (action.sampleMicros() < station.periodMicros() - 1) {
          problems.add(
              action.at(),
              "this is sampled at %s, but %s; lower \"sample\""
                  .formatted(
                      hertz(action.sampleMicros()), manages(station, station.periodMicros())));
        } else if (shortestMicros < levelMicros) {
          problems.add(
              action.at(),
              "this has a level that lasts only %s, but %s; make it longer"
                  .formatted(
                      Display.duration(Micros.seconds(shortestMicros)),
                      manages(station, levelMicros)));
        }
      }
    }
  }

  private static String manages(Station station, long periodMicros) {
    return "\"" + station.name() + "\" manages at most " + hertz((double) periodMicros);
  }

  private static String hertz(double periodMicros) {
    return Display.of(Micros.PER_SECOND / periodMicros, Dimension.FREQUENCY);
  }

  private void verifyChamber(Step.Action action, double celsius) {
    Optional<Rating> rating = wiring.chamber().map(chamber -> chamber.profile().rating());
    if (rating.isEmpty()) {
      problems.add(action.at(), "the bench has no chamber; add one, or remove this step");
    } else if (celsius < rating.get().minCelsius() || celsius > rating.get().maxCelsius()) {
      problems.add(
          action.at(),
          "the chamber reaches only from %s to %s"
              .formatted(
                  Display.of(rating.get().minCelsius(), Dimension.TEMPERATURE),
                  Display.of(rating.get().maxCelsius(), Dimension.TEMPERATURE)));
    }
  }

  private static String volts(double volts) {
    return Display.of(volts, Dimension.VOLTAGE);
  }
}
