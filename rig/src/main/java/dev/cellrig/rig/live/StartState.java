package dev.cellrig.rig.live;

import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.model.Model;
import dev.cellrig.fixtures.model.Spread;
import dev.cellrig.rig.engine.Snapshot;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;

/**
 * Tells a device's state of charge from its rest voltage, and refuses a device that is not as
 * expected.
 */
final class StartState {
  // What a rested device may differ from its model by, as a share of its full voltage.
  private static final double MODEL_ERROR = 0.004;
  private static final double WIDEST_TELLING_SPAN = 0.15;
  private static final double FAR_FROM_SCENARIO = 0.10;
  private static final double FAR_FROM_VOLTAGE = 0.20;
  private static final double FAR_KELVIN = 5;

  private final Plan plan;
  private final double volts;
  private final double celsius;
  private final double lowSoc;
  private final double highSoc;

  /**
   * For the reading at rest. Without a thermometer, the temperature is the one that the plan
   * expects.
   */
  StartState(Plan plan, Reading reading) {
    this.plan = plan;
    this.volts = reading.volts;
    this.celsius = Double.isNaN(reading.celsius) ? plan.startCelsius() : reading.celsius;
    double error =
        plan.wiring().accuracy().volts() + MODEL_ERROR * plan.device().ratings().maxVolts();
    this.lowSoc = socAt(volts - error);
    this.highSoc = socAt(volts + error);
  }

  private double socAt(double restVolts) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      if (plan.device().model().restVolts(middle, celsius) < restVolts) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.rint(low * 1e9) / 1e9;
  }

  /** The plan, from the state that the device is in. */
  Plan plan() {
    Scenario.Start expected = plan.scenario().start();
    double soc = plan.startSoc();
    if (plan.request().soc().isPresent()) {
      refuseFarFromVoltage(soc, Position.of("--soc"), "check the device and the value");
    } else if (highSoc - lowSoc > WIDEST_TELLING_SPAN) {
      throw new BadInputException(
          plan.wiring().at(), told() + ", which is too vague; give the state of charge with --soc");
    } else {
      soc = socAt(volts);
    }
    if (expected.soc().isPresent() && Math.abs(soc - expected.soc().get()) > FAR_FROM_SCENARIO) {
      throw new BadInputException(
          expected.at(),
          "the scenario starts at %s, but the device is at %s, resting at %s; bring it there first, or change \"start\""
              .formatted(
                  percent(expected.soc().get()),
                  percent(soc),
                  Display.of(volts, Dimension.VOLTAGE)));
    }
    if (expected.celsius().isPresent()
        && Math.abs(celsius - expected.celsius().get()) > FAR_KELVIN) {
      throw new BadInputException(
          expected.at(),
          "the scenario starts at %s, but the device is at %s; let it settle, or begin with a soak"
              .formatted(
                  Display.of(expected.celsius().get(), Dimension.TEMPERATURE),
                  Display.of(celsius, Dimension.TEMPERATURE)));
    }
    return plan.startingAt(soc, celsius);
  }

  /** Refuses to resume on a device that is not where the run left it. */
  void verifyStillAt(Snapshot snapshot, double gapSeconds) {
    Model.State state = plan.device().model().start(0, Spread.NONE);
    state.restore(snapshot.model().inner().stream().mapToDouble(Double::doubleValue).toArray());
    // It may not have relaxed yet, so the model's voltage is read as a state of charge in the same
    // way.
    double expected = socAt(state.voltsAfter(0, gapSeconds, celsius));
    if (expected < lowSoc - FAR_FROM_SCENARIO || expected > highSoc + FAR_FROM_SCENARIO) {
      throw new BadInputException(
          plan.wiring().at(),
          told()
              + ", but the run left it at "
              + percent(Math.max(0, state.soc()))
              + "; it is another device, or has been used since, so run anew");
    }
  }

  private void refuseFarFromVoltage(double soc, Position at, String mend) {
    if (soc < lowSoc - FAR_FROM_VOLTAGE || soc > highSoc + FAR_FROM_VOLTAGE) {
      throw new BadInputException(at, told() + ", far from " + percent(soc) + "; " + mend);
    }
  }

  private String told() {
    return "the device rests at %s, which by its model is %s to %s"
        .formatted(Display.of(volts, Dimension.VOLTAGE), percent(lowSoc), percent(highSoc));
  }

  private static String percent(double soc) {
    return Math.round(100 * soc) + " %";
  }
}
