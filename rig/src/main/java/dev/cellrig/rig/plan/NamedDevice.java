package dev.cellrig.rig.plan;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.fixtures.device.DeviceFile;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problem;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The device that {@code --device} names, for a command that has no scenario.
 *
 * @param copies every file that was read, by its path below a run's {@code inputs/}
 */
public record NamedDevice(Device device, Map<String, byte[]> copies, List<Problem> notes) {
  /** Reads a library entry or a file, or refuses it. */
  public static NamedDevice read(String name) {
    return read(name, "--device");
  }

  /** The same for another flag. */
  public static NamedDevice read(String name, String flag) {
    Problems problems = new Problems();
    Inputs inputs = new Inputs();
    Source source = Library.DEVICES.find(name, null, Position.of(flag));
    Optional<Device> device = DeviceFile.read(source, inputs, problems);
    problems.throwIfAny();
    Map<String, byte[]> copies = new TreeMap<>();
    inputs.copies().forEach((path, bytes) -> copies.put("device/" + path, bytes));
    return new NamedDevice(device.orElseThrow(), copies, problems.notes());
  }
}
