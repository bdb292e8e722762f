package dev.cellrig.api;

import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.scenarios.promise.Promised;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A run that has been judged. Its folder holds everything else. */
@Promised
public final class Result {
  static final String MAY_BE_ON =
      "THE BENCH COULD NOT BE CONFIRMED OFF. Current may be flowing: switch it off by hand now.";

  private final RunResult judged;
  private final Path folder;

  Result(RunResult judged, Path folder) {
    this.judged = judged;
    this.folder = folder.toAbsolutePath();
  }

  /** The worst of the run's own verdict and its checks'. */
  public Verdict verdict() {
    return benchMayBeOn() ? Verdict.ERROR : Verdict.valueOf(judged.verdict().name());
  }

  /** What {@code cellrig run} would exit with. */
  public int exitCode() {
    return judged.exitCode();
  }

  /** Whether the bench could not be confirmed off, so that somebody must switch it off by hand. */
  public boolean benchMayBeOn() {
    return judged.ending().mayBeOn();
  }

  /** What it ran on: {@code virtual}, {@code simulated} instruments, or {@code live} ones. */
  public String mode() {
    return judged.manifest().mode().name().toLowerCase(Locale.ROOT);
  }

  /** In the scenario's order. */
  public List<Check> checks() {
    return judged.checks().stream().map(Check::new).toList();
  }

  /**
   * The check of that name.
   *
   * @throws InvalidInputException if there is none
   */
  public Check check(String name) {
    List<String> names = checks().stream().map(Check::name).toList();
    if (!names.contains(name)) {
      throw new InvalidInputException("the run has no check \"" + name + "\", but only " + names);
    }
    return checks().get(names.indexOf(name));
  }

  /** The run's folder. */
  public Path folder() {
    return folder;
  }

  /** The report in that folder. */
  public Path report() {
    return folder.resolve("report.html");
  }

  /** The verdict, how the run ended, each check that did not pass, and the report. */
  @Override
  public String toString() {
    return (benchMayBeOn() ? MAY_BE_ON + "\n" : "")
        + verdict()
        + ": "
        + judged.runMessage()
        + checks().stream()
            .filter(check -> check.verdict() != Verdict.PASS)
            .map(check -> "\n  " + check)
            .collect(Collectors.joining())
        + "\nReport: "
        + report().toUri();
  }
}
