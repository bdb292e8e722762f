package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.scenarios.input.Problem;
import dev.cellrig.scenarios.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scenario that is fit to run on a device.
 *
 * @param inputs every file that was read, by its path below a run's {@code inputs/}
 * @param notes what was assumed, or may go wrong
 */
public record Plan(
    String id,
    Scenario scenario,
    Device device,
    Optional<Device> actual,
    double startSoc,
    double startCelsius,
    Map<String, byte[]> inputs,
    List<Problem> notes) {}
