package dev.cellrig.reports.conformity;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A specification with every run that was given for it. */
public record Assessment(Specification specification, List<Evidence> runs, List<Finding> findings) {

  /** Judges the runs from their records, and writes nothing. */
  public static Assessment of(Specification specification, List<RunFolder> folders) {
    List<Requirement> requirements = specification.requirements();
    List<Evidence> runs =
        folders.parallelStream().map(folder -> read(folder, requirements)).toList();
    return new Assessment(
        specification,
        runs,
        requirements.stream()
            .map(
                requirement ->
                    Finding.of(
                        requirement,
                        runs.stream()
                            .filter(run -> isAttemptAt(requirement, run, requirements))
                            .map(run -> Attempt.of(run, requirement))
                            .toList()))
            .toList());
  }

  private static Evidence read(RunFolder folder, List<Requirement> requirements) {
    try {
      return Evidence.read(folder, requirements);
    } catch (IOException e) {
      throw new BadInputException(
          Position.of(folder.path().toString()), "cannot read this run: " + FileFailure.cause(e));
    }
  }

  /**
   * A run that is just what another requirement asks for, as at another temperature, is no attempt
   * at this one.
   */
  private static boolean isAttemptAt(Requirement requirement, Evidence run, List<Requirement> all) {
    return !run.departures().containsKey(requirement.id())
        || (run.setup().resembles(requirement.setup())
            && all.stream()
                .noneMatch(
                    other ->
                        !other.setup().equals(requirement.setup())
                            && !run.departures().containsKey(other.id())));
  }

  /** The worst of the requirements'. */
  public Verdict verdict() {
    return findings.stream()
        .map(finding -> finding.conformity().verdict())
        .reduce(Verdict::worst)
        .orElse(Verdict.INCONCLUSIVE);
  }

  /** Whether any run was on a virtual or simulated bench. */
  public boolean isRehearsal() {
    return runs.stream().anyMatch(Evidence::isRehearsal);
  }

  /** Such as "9 of 10 requirements are met". */
  public String tally() {
    long met = findings.stream().filter(finding -> finding.conformity() == Conformity.PASS).count();
    return "%s of %s %s met"
        .formatted(
            met, findings.size(), findings.size() == 1 ? "requirement is" : "requirements are");
  }

  /** What a reader must know besides the verdicts, each without a full stop. */
  public List<String> flags() {
    Map<String, List<String>> runsByFlag = new LinkedHashMap<>();
    for (Evidence run : runs) {
      flags(run)
          .distinct()
          .forEach(
              flag -> runsByFlag.computeIfAbsent(flag, key -> new ArrayList<>()).add(run.name()));
    }
    return runsByFlag.entrySet().stream()
        .map(flag -> flag.getKey() + " (" + String.join(", ", flag.getValue()) + ")")
        .toList();
  }

  private Stream<String> flags(Evidence run) {
    List<String> flags = new ArrayList<>();
    if (run.result().ending().mayBeOn()) {
      flags.add("the bench could not be confirmed off");
    }
    if (!run.setup().held().isEmpty()) {
      flags.add("the bench held " + run.setup().held() + " in place of the design");
    }
    List<Attempt> attempts =
        findings.stream()
            .flatMap(finding -> finding.attempts().stream())
            .filter(attempt -> attempt.run().name().equals(run.name()))
            .toList();
    if (attempts.isEmpty()) {
      flags.add("a run bears on no requirement; its own verdict is " + run.verdict());
    } else if (attempts.stream().allMatch(attempt -> attempt.conformity().isEmpty())) {
      flags.add("a run does not count; its own verdict is " + run.verdict());
    }
    run.checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .forEach(
            check -> flags.add("the scenario's check \"" + check.check().name() + "\" failed"));
    if (run.manifest().meters().isEmpty()) {
      flags.add("the record names no instruments, so neither uncertainty nor calibration is known");
    }
    run.manifest().meters().forEach(meter -> run.calibrations().flaw(meter).ifPresent(flags::add));
    return flags.stream();
  }
}
