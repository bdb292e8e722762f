package dev.cellrig.reports.verdict;

import dev.cellrig.reports.analysis.Table;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Manifest;
import java.util.List;
import java.util.stream.Stream;

/**
 * A judged run.
 *
 * @param runVerdict that of the run itself apart from its checks: whether it came to its end inside
 *     the limits, with a whole record and something to check
 * @param runMessage one sentence that explains {@code runVerdict}, without a full stop
 * @param cautions sentences on what bears on the verdict without deciding it
 * @param devices those of a circuit, whose terminals {@code totals} is then about
 */
public record RunResult(
    Manifest manifest,
    Ending ending,
    Verdict runVerdict,
    String runMessage,
    List<CheckResult> checks,
    List<Table> tables,
    Totals totals,
    BenchLog bench,
    List<String> cautions,
    List<Pause> pauses,
    Incidents incidents,
    List<DeviceTotals> devices) {

  /** A time for which a person held the run, switched off. */
  public record Pause(double fromSeconds, double toSeconds, String by) {}

  /** The exit code when the bench may still be on. */
  public static final int NOT_CONFIRMED_OFF = 5;

  /** The worst of the run's own verdict and its checks'. */
  public Verdict verdict() {
    return checks.stream().map(CheckResult::verdict).reduce(runVerdict, Verdict::worst);
  }

  /** The exit code of the command that gave this result. */
  public int exitCode() {
    return ending.mayBeOn() ? NOT_CONFIRMED_OFF : verdict().exitCode();
  }

  /** The same with one more caution, which comes first. */
  public RunResult cautioning(String caution) {
    return new RunResult(
        manifest,
        ending,
        runVerdict,
        runMessage,
        checks,
        tables,
        totals,
        bench,
        Stream.concat(Stream.of(caution), cautions.stream()).toList(),
        pauses,
        incidents,
        devices);
  }

  /** Each fault of the scenario with what answered it, in the order in which they began. */
  public List<InjectedFault> faults() {
    return InjectedFault.all(incidents, checks);
  }
}
