package dev.cellrig.rig.suite;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A lab that runs one suite night after night, on a {@link LinearCell} that the test may change.
 */
final class Nights {
  static final String PULSES =
      """
      params: { amps: 2 A, floor: 3 V }
      start: { soc: 50 % }
      sample: 5 Hz
      steps:
        - repeat: 2
          steps: [Rest for 30 s, Discharge at $amps for 10 s]
        - Rest for 5 s
      analyses: hppc
      checks:
        - { name: Holds up, expect: min(voltage) >= $floor }
      """;

  final Lab lab;
  private int nights;

  Nights(Path folder) {
    lab = new Lab(folder);
    lab.file("pulses.yaml", PULSES);
    suite("runs: [{ scenario: pulses.yaml, devices: cell.yaml }]");
  }

  void suite(String yaml) {
    lab.file("lab.yaml", yaml);
  }

  /** A new night. */
  Ran next(String... options) {
    nights++;
    return again(options);
  }

  /** In the last night's folder. */
  Ran again(String... options) {
    Ran ran =
        lab.command(
            Stream.concat(
                    Stream.of("suite", lab.path("lab.yaml"), "--out", folder(nights)),
                    Stream.of(options))
                .toArray(String[]::new));
    return new Ran(ran.exit(), ran.out(), ran.err(), Path.of(folder(nights)));
  }

  String folder(int night) {
    return lab.path("nights/" + night);
  }

  /** Some keys of each item of a list in a night's summary. */
  static List<String> listed(Ran night, String list, String... keys) {
    return night
        .json("summary.json")
        .get(list)
        .valueStream()
        .map(
            item ->
                Stream.of(keys).map(key -> item.get(key).asText()).collect(Collectors.joining(" ")))
        .toList();
  }
}
