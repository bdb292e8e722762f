package dev.cellrig.rig.plan;

import dev.cellrig.drivers.instrument.Accuracy;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.End;
import dev.cellrig.scenarios.steps.Step;
import dev.cellrig.scenarios.steps.Stop;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.Optional;

/**
 * Refuses steps that ask for more than the device's limits, or for so nearly as much that the
 * instrument's error could trip them. What only may go too far gets a note, and the guard decides.
 */
final class PlanLimits {
  private final Ratings ratings;
  private final Limits limits;
  private final Accuracy accuracy;
  private final Problems problems;

  /** The voltage that the next load will meet; NaN once any load has run. */
  private double knownVolts = Double.NaN;

  PlanLimits(Ratings ratings, Accuracy accuracy, Problems problems) {
    this.ratings = ratings;
    this.limits = ratings.limits();
    this.accuracy = accuracy;
    this.problems = problems;
  }

  void verify(Step steps, double startVolts) {
    knownVolts = startVolts;
    visit(steps, false);
  }

  void verifyTemperature(Position at, String what, double celsius) {
    outsideCelsius(celsius).ifPresent(why -> problems.add(at, what + " " + why));
  }

  private void visit(Step step, boolean endedFromOutside) {
    verifyStops(step, endedFromOutside);
    int before = problems.refusals();
    step.children().forEach(child -> visit(child, endedFromOutside || !step.end().isOpen()));
    if (step instanceof Step.Parallel && problems.refusals() == before) {
      verifyCurrent(step, "with all its branches at their peaks, this block");
    } else if (step instanceof Step.Action action) {
      Drive drive = action.drive();
      outsideVolts(drive.heldVolts())
          .ifPresent(why -> problems.add(step.at(), "the voltage " + why));
      if (drive instanceof Drive.Climate climate) {
        verifyTemperature(step.at(), "the temperature", climate.celsius());
      } else if (drive.isElectrical()) {
        verifyCurrent(
            step,
            drive instanceof Drive.Hold
                ? "a hold may use the device's whole operating current, so it"
                : "this step");
        knownVolts = Double.NaN;
      }
    }
  }

  private void verifyCurrent(Step step, String subject) {
    Optional<String> atEmpty =
        overdraw(step, Math.max(ratings.minVolts(), ratings.maxVolts() / 100));
    Optional<String> atFull = overdraw(step, ratings.maxVolts());
    Optional<String> certain =
        atEmpty.isPresent() && atFull.isPresent() ? atFull : Optional.empty();
    // A constant power or resistance is sure to meet the voltage that it starts at, and one that it
    // must end at.
    if (step instanceof Step.Action action && action.drive() instanceof Drive.Constant constant) {
      boolean tapers = !Double.isNaN(constant.heldVolts());
      certain =
          certain
              .or(() -> tapers ? Optional.empty() : overdraw(step, knownVolts))
              .or(() -> overdraw(step, onlyEndVolts(step.end())));
    }
    if (certain.isPresent()) {
      problems.add(step.at(), subject + " asks for " + certain.get());
    } else {
      atEmpty
          .or(() -> atFull)
          .ifPresent(
              why ->
                  problems.note(
                      step.at(), "depending on the voltage, " + subject + " may ask for " + why));
    }
  }

  private static double onlyEndVolts(End end) {
    return end.isTimed() || end.stops().size() != 1
        ? Double.NaN
        : end.stops()
            .get(0)
            .threshold(Signal.VOLTAGE)
            .map(c -> c.limit().value())
            .orElse(Double.NaN);
  }

  private Optional<String> overdraw(Step step, double volts) {
    if (!(volts > 0)) {
      return Optional.empty();
    }
    Draw draw = Draw.of(step, volts, ratings);
    return outside(
            draw.chargeAmps(),
            true,
            limits.chargeAmps(),
            accuracy.amps(),
            Dimension.CURRENT,
            "charge current")
        .or(
            () ->
                outside(
                    draw.dischargeAmps(),
                    true,
                    limits.dischargeAmps(),
                    accuracy.amps(),
                    Dimension.CURRENT,
                    "discharge current"))
        .map(why -> why.replaceFirst(" is ", ", which is "));
  }

  /**
   * A stop beyond a limit can never be reached. That is refused if nothing else can end the step.
   */
  private void verifyStops(Step step, boolean endedFromOutside) {
    List<Stop> stops = step.end().stops();
    List<Stop> hopeless = stops.stream().filter(stop -> beyondLimits(stop).isPresent()).toList();
    boolean hasOwnEnd =
        step.end().isTimed()
            || (step instanceof Step.Action action
                ? action.drive() instanceof Drive.Play
                : !(step instanceof Step.Block block && block.passes() == Step.Block.ENDLESS));
    for (Stop stop : hopeless) {
      String why = beyondLimits(stop).orElseThrow();
      if (hopeless.size() == stops.size() && !hasOwnEnd && !endedFromOutside) {
        problems.add(stop.text().start(), "the stop at " + why);
      } else {
        problems.note(stop.text().start(), "the run would trip before this stop: " + why);
      }
    }
  }

  private Optional<String> beyondLimits(Stop stop) {
    return stop.threshold(Signal.VOLTAGE)
        .flatMap(c -> outsideVolts(c.limit().value()))
        .or(
            () ->
                stop.threshold(Signal.TEMPERATURE).flatMap(c -> outsideCelsius(c.limit().value())));
  }

  private Optional<String> outsideVolts(double volts) {
    return outside(volts, true, limits.maxVolts(), accuracy.volts(), Dimension.VOLTAGE, "upper")
        .or(
            () ->
                outside(
                    volts, false, limits.minVolts(), accuracy.volts(), Dimension.VOLTAGE, "lower"));
  }

  private Optional<String> outsideCelsius(double celsius) {
    return outside(
            celsius, true, limits.maxCelsius(), accuracy.kelvin(), Dimension.TEMPERATURE, "upper")
        .or(
            () ->
                outside(
                    celsius,
                    false,
                    limits.minCelsius(),
                    accuracy.kelvin(),
                    Dimension.TEMPERATURE,
                    "lower"));
  }

  /** Says, from the value on, why it cannot be used. Empty if it can, or if it is NaN. */
  private static Optional<String> outside(
      double value,
      boolean upper,
      double limit,
      double error,
      Dimension dimension,
      String limitName) {
    double room = upper ? limit - value : value - limit;
    if (!(room < error)) {
      return Optional.empty();
    }
    String named =
        "the device's %s limit of %s".formatted(limitName, Display.of(limit, dimension, 6));
    return Optional.of(
        "%s is %s; stay %s %s"
            .formatted(
                Display.of(value, dimension, 6),
                room < 0
                    ? "beyond " + named
                    : "so near " + named + " that the instrument's error could trip it",
                upper ? "below" : "above",
                Display.of(upper ? limit - error : limit + error, dimension)));
  }
}
