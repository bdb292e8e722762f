package dev.cellrig.reports.conformity;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.units.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a run did and to what: as a requirement asks for it, or as a record shows it.
 *
 * @param devices the terminals, and then a circuit's devices
 * @param faults the names of those that it injects, and of the readings that they distort
 * @param held what a virtual bench holds in place of the design; or empty
 */
public record Setup(
    String scenario,
    String description,
    Fingerprint files,
    Map<String, String> params,
    List<Check> checks,
    List<Rated> devices,
    List<String> faults,
    List<String> abused,
    String held) {

  /** A device with the limits that were in force. */
  public record Rated(String name, Ratings ratings, double startSoc) {}

  /** {@code faults} are the names of those that are planned. */
  public static Setup of(Manifest manifest, Map<String, byte[]> inputs, Stream<String> faults) {
    return new Setup(
        manifest.scenario(),
        manifest.description(),
        Fingerprint.of(inputs),
        manifest.params(),
        manifest.checks(),
        Stream.concat(
                Stream.of(new Rated("", manifest.device().ratings(), manifest.startSoc())),
                manifest.roster().members().stream()
                    .map(
                        member ->
                            new Rated(
                                member.id() + ": " + member.name(),
                                member.ratings(),
                                member.startSoc())))
            .toList(),
        Stream.concat(
                faults,
                manifest.roster().channels().stream()
                    .map(Channel::name)
                    .filter(name -> name.startsWith(Channel.TRUE)))
            .distinct()
            .sorted()
            .toList(),
        manifest.abused(),
        Objects.requireNonNullElse(manifest.actual(), ""));
  }

  /** Whether it was meant as a run of the same scenario. */
  boolean resembles(Setup other) {
    return scenario.equals(other.scenario) || files.scenario().equals(other.files.scenario());
  }

  /** The first thing that makes this run another test than the one that is asked for. */
  Optional<String> departureFrom(Requirement requirement, Manifest.Mode mode) {
    Setup wanted = requirement.setup();
    if (mode == Manifest.Mode.REPLAY) {
      return Optional.of("it is a replay of a log, and no run of the scenario");
    }
    if (!files.design().equals(wanted.files.design())
        || !files.circuit().equals(wanted.files.circuit())
        || !each(Rated::name).equals(wanted.each(Rated::name))) {
      return Optional.of(
          "it is of another design: its "
              + (files.design().equals(wanted.files.design())
                  ? "circuit differs"
                  : "device files differ")
              + " from the specification's");
    }
    if (!held.equals(wanted.held)) {
      return Optional.of(
          "it is of another design: the bench held "
              + (held.isEmpty() ? "no " + wanted.held : held));
    }
    if (!files.scenario().equals(wanted.files.scenario()) || !scenario.equals(wanted.scenario)) {
      return Optional.of("its scenario's files differ from the specification's");
    }
    return otherParameter(requirement)
        .or(() -> otherCheck(requirement))
        .or(() -> otherConditions(wanted, mode));
  }

  private Optional<String> otherParameter(Requirement requirement) {
    Map<String, String> wanted = requirement.setup().params;
    return Stream.concat(wanted.keySet().stream(), params.keySet().stream())
        .filter(
            name ->
                !requirement.free().contains(name)
                    && !isSame(params.getOrDefault(name, ""), wanted.getOrDefault(name, "")))
        .findFirst()
        .map(
            name ->
                "its %s is %s, where the specification has %s"
                    .formatted(
                        name.replace("--", ""),
                        params.getOrDefault(name, "not set"),
                        wanted.getOrDefault(name, "none")));
  }

  /** A free parameter must not move a limit. */
  private Optional<String> otherCheck(Requirement requirement) {
    return requirement.checks().stream()
        .filter(
            check ->
                requirement.setup().checks.contains(check)
                    && checks.stream().noneMatch(own -> isSame(own, check)))
        .findFirst()
        .map(
            check ->
                "its check \"%s\" is not the specification's \"%s\""
                    .formatted(check.name(), check.statement()));
  }

  private Optional<String> otherConditions(Setup wanted, Manifest.Mode mode) {
    if (!faults.equals(wanted.faults)) {
      return Optional.of("its injected faults are not those of the specification's scenario");
    }
    if (!abused.equals(wanted.abused)
        || !each(Rated::ratings).equals(wanted.each(Rated::ratings))) {
      return Optional.of("it ran under other ratings or limits than the specification's");
    }
    // On instruments the start is measured, and the rig holds it to the scenario's.
    return mode == Manifest.Mode.VIRTUAL
            && !each(Rated::startSoc).equals(wanted.each(Rated::startSoc))
        ? Optional.of("it started from another state of charge than the specification's")
        : Optional.empty();
  }

  private <T> List<T> each(Function<Rated, T> part) {
    return devices.stream().map(part).toList();
  }

  private static boolean isSame(Check one, Check other) {
    return one.name().equals(other.name())
        && isSame(one.statement(), other.statement())
        && one.during().equals(other.during())
        && Objects.equals(one.scope(), other.scope());
  }

  /** So that 80% is 80 %, and 60 min is 1 h. */
  private static boolean isSame(String one, String other) {
    Function<String, Optional<Quantity>> quantity =
        text ->
            new Problems().attempt(() -> Quantity.parse(Text.of(text, Position.of("parameter"))));
    return one.replace(" ", "").equals(other.replace(" ", ""))
        || quantity
            .apply(one)
            .filter(value -> quantity.apply(other).equals(Optional.of(value)))
            .isPresent();
  }
}
