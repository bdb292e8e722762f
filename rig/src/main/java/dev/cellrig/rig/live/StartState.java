package dev.cellrig.rig.live;

import static dev.cellrig.rig.plan.RestVoltage.percent;

import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.fixtures.model.Model;
import dev.cellrig.fixtures.model.Spread;
import dev.cellrig.rig.engine.Snapshot;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.RestVoltage;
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
  private static final double FAR_FROM_SCENARIO = 0.10;
  private static final double FAR_KELVIN = 5;

  private final Plan plan;
  private final Wiring wiring;
  private final double volts;
  private final double celsius;
  private final RestVoltage rest;

  /**
   * For the reading at rest. Without a thermometer, the temperature is the one that the plan
   * expects.
   */
  StartState(Plan plan, Wiring wiring, Reading reading) {
    this.plan = plan;
    this.wiring = wiring;
    this.volts = reading.volts;
    this.celsius = Double.isNaN(reading.celsius) ? plan.startCelsius() : reading.celsius;
    this.rest = new RestVoltage(wiring.device(), volts, celsius, wiring.accuracy().volts());
  }

  /** The plan, from the state that the device is in. */
  Plan plan() {
    return plan.startingAt(soc(plan.startSoc()), celsius);
  }

  /** The state of charge. {@code stated} counts only if a flag or the bench gave it. */
  double soc(double stated) {
    Scenario.Start expected = plan.scenario().start();
    boolean inCircuit = plan.network().isPresent();
    boolean byFlag = plan.request().soc().isPresent();
    boolean byBench = !byFlag && wiring.statesSoc();
    String who = inCircuit ? wiring.device().id() + ": " : "";
    if ((byFlag || byBench) && rest.isFarFrom(stated)) {
      throw new BadInputException(
          byFlag && !inCircuit ? Position.of("--soc") : wiring.at(),
          who + rest.told() + ", far from " + percent(stated) + "; check the device and the value");
    }
    if (!byFlag && !byBench && rest.isVague()) {
      throw new BadInputException(
          wiring.at(),
          who
              + rest.told()
              + ", which is too vague; give the state of charge with --soc"
              + (inCircuit ? ", or here with \"soc\"" : ""));
    }
    double soc = byFlag || byBench ? stated : rest.soc();
    // As on the virtual bench, a device's own entry has the last word over the scenario's start.
    if (!byBench
        && expected.soc().isPresent()
        && Math.abs(soc - expected.soc().get()) > FAR_FROM_SCENARIO) {
      throw new BadInputException(
          expected.at(),
          who
              + "the scenario starts at %s, but the device is at %s, resting at %s; bring it there first, or change \"start\""
                  .formatted(
                      percent(expected.soc().get()),
                      percent(soc),
                      Display.of(volts, Dimension.VOLTAGE)));
    }
    if (expected.celsius().isPresent()
        && Math.abs(celsius - expected.celsius().get()) > FAR_KELVIN) {
      throw new BadInputException(
          expected.at(),
          who
              + "the scenario starts at %s, but the device is at %s; let it settle, or begin with a soak"
                  .formatted(
                      Display.of(expected.celsius().get(), Dimension.TEMPERATURE),
                      Display.of(celsius, Dimension.TEMPERATURE)));
    }
    return soc;
  }

  /** Refuses to resume on a device that is not where the run left it. */
  void verifyStillAt(Snapshot snapshot, double gapSeconds) {
    Model.State state = plan.device().model().start(0, Spread.NONE);
    state.restore(snapshot.model().inner().stream().mapToDouble(Double::doubleValue).toArray());
    // It may not have relaxed yet, so the model's voltage is read as a state of charge in the same
    // way.
    double expected = rest.socAt(state.voltsAfter(0, gapSeconds, celsius));
    if (!rest.allows(expected, FAR_FROM_SCENARIO)) {
      throw new BadInputException(
          plan.wiring().at(),
          rest.told()
              + ", but the run left it at "
              + percent(Math.max(0, state.soc()))
              + "; it is another device, or has been used since, so run anew");
    }
  }
}
