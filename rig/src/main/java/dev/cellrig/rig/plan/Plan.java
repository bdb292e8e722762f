package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.fixtures.device.Device;
import dev.cellrig.scenarios.input.Problem;
import dev.cellrig.scenarios.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scenario that is fit to run on a device.
 *
 * @param startSoc on a live bench, only what is expected until the device has been measured
 * @param inputs every file that was read, by its path below a run's {@code inputs/}
 * @param notes what was assumed, or may go wrong
 */
public record Plan(
    Request request,
    String id,
    Scenario scenario,
    Device device,
    Optional<Device> actual,
    Optional<Bench> bench,
    double startSoc,
    double startCelsius,
    Map<String, byte[]> inputs,
    List<Problem> notes) {

  /** The same plan from the state that the device was found in. */
  public Plan startingAt(double soc, double celsius) {
    return new Plan(request, id, scenario, device, actual, bench, soc, celsius, inputs, notes);
  }

  /** The device's instruments. Only a plan with a bench has them. */
  public Wiring wiring() {
    return bench.orElseThrow().wirings().get(0);
  }

  /** Whether every reading has the device's temperature. */
  public boolean watchesTemperature() {
    return !request.live() || !wiring().thermometers().isEmpty();
  }
}
