package dev.cellrig.rig.plan;

import java.util.List;
import java.util.Optional;

/**
 * What the user asked to run, by library names or paths.
 *
 * @param settings parameter values, each as {@code name=value}
 * @param actual the device that a virtual bench holds instead of the expected one
 * @param live whether the bench's instruments are to be used, and not only its ranges
 * @param allowsAbuse whether a scenario's abuse limits may be used on instruments
 * @param temperature that a virtual bench starts at, and that a live one first soaks the device at
 */
public record Request(
    String scenario,
    Optional<String> device,
    List<String> settings,
    Optional<String> soc,
    Optional<String> actual,
    Optional<String> bench,
    boolean live,
    boolean allowsAbuse,
    Optional<String> temperature) {

  /** A request at the scenario's own temperature. */
  public Request(
      String scenario,
      Optional<String> device,
      List<String> settings,
      Optional<String> soc,
      Optional<String> actual,
      Optional<String> bench,
      boolean live,
      boolean allowsAbuse) {
    this(scenario, device, settings, soc, actual, bench, live, allowsAbuse, Optional.empty());
  }

  /** A request without a bench file. */
  public Request(
      String scenario,
      Optional<String> device,
      List<String> settings,
      Optional<String> soc,
      Optional<String> actual) {
    this(scenario, device, settings, soc, actual, Optional.empty(), false, false);
  }

  /** The same without instruments. */
  Request virtually() {
    return new Request(
        scenario, device, settings, soc, actual, bench, false, allowsAbuse, temperature);
  }
}
