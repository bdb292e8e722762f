package dev.cellrig.rig.cli;

import dev.cellrig.reports.history.Standing;
import dev.cellrig.reports.history.SuiteResult;
import dev.cellrig.reports.history.Trend;
import dev.cellrig.reports.results.SuiteFiles;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.suite.Deadline;
import dev.cellrig.rig.suite.Entry;
import dev.cellrig.rig.suite.Night;
import dev.cellrig.rig.suite.Suite;
import dev.cellrig.rig.suite.SuiteFile;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "suite",
    description = {
      "Runs a matrix of scenarios, and compares each with earlier nights.",
      "It leaves index.html, summary.json and one junit.xml, and exits with the worst code of its runs."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cellrig suite smoke --out nights/first",
      "  cellrig suite lab.yaml --out nights/2026-03-01 --until 06:00"
    })
final class SuiteCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SUITE", description = "A name from \"cellrig list\", or a file.")
  private String name = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder. Default: a new one under runs/.")
  private @Nullable Path out;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description =
          "The history to compare with and add to. Default: history.db beside the folder.")
  private @Nullable Path history;

  @Option(
      names = "--tag",
      paramLabel = "TAG",
      description = "Only the runs with this tag, or with any of several.")
  private List<String> tags = new ArrayList<>();

  @Option(
      names = "--skip-tag",
      paramLabel = "TAG",
      description = "Not the runs with this tag. Each run has \"live\" or \"virtual\".")
  private List<String> skipped = new ArrayList<>();

  @Option(
      names = "--bench",
      paramLabel = "BENCH",
      description = "A bench for the live runs, in place of the suite's own. May be repeated.")
  private List<String> benches = new ArrayList<>();

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description =
          "Stops what is running, and starts nothing more, at a time such as 06:00 or after one such as 8h.")
  private @Nullable String until;

  @Option(
      names = "--resume",
      description =
          "Goes on in --out after a crash or a deadline: runs what has no result, or was cut off.")
  private boolean resume;

  @Option(
      names = "--rerun",
      description =
          "Runs again, in --out, all that did not pass. Earlier attempts are kept and shown.")
  private boolean rerun;

  @Option(
      names = "--checked",
      description =
          "With --resume or --rerun: you have looked at the benches that were set aside, and they may be used again.")
  private boolean checked;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many virtual runs go at once. Default: one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seed", paramLabel = "N", description = "For the virtual runs. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--allow-abuse",
      description = "On instruments, lets scenarios use their abuse limits. This can start a fire.")
  private boolean allowAbuse;

  @Option(names = "--list", description = "Plans the runs and lists them, but runs nothing.")
  private boolean list;

  @Override
  public Integer call() throws IOException {
    Suite suite = SuiteFile.read(name, benches).selecting(tags, skipped);
    Night.Options options = options();
    PrintWriter stdout = spec.commandLine().getOut();
    Night night = new Night(suite, options, line -> stdout.println(Spelling.oneLine(line)));
    if (list) {
      suite
          .entries()
          .forEach(entry -> stdout.println(Spelling.oneLine(entry.title() + "  " + entry.tags())));
      return 0;
    }
    Signals.onSignal(night::abort, suite.entries().stream().anyMatch(Entry::isLive));
    SuiteResult result = night.run();
    print(result, options.out());
    return result.exitCode();
  }

  private Night.Options options() {
    if (jobs < 1 || jobs > 256) {
      throw new BadInputException(Position.of("--jobs"), "this must lie between 1 and 256");
    }
    if (((resume || rerun) && out == null) || (checked && !resume && !rerun)) {
      throw new BadInputException(
          Position.of(resume ? "--resume" : rerun ? "--rerun" : "--checked"),
          "this goes on with a suite that has begun; give its folder as --out, with --resume or --rerun");
    }
    Path folder =
        out != null
            ? out
            : FolderOption.stamped(Library.SUITES.find(name, null, Position.of("suite")).id());
    return new Night.Options(
        folder,
        history != null ? history : HistoryOption.beside(folder),
        rerun ? Night.Pass.RERUN : resume ? Night.Pass.RESUME : Night.Pass.NEW,
        Optional.ofNullable(until)
            .map(
                text ->
                    Deadline.of(
                        Text.of(text, Position.of("--until")),
                        ZonedDateTime.now(ZoneId.systemDefault()))),
        jobs,
        seed,
        allowAbuse,
        checked);
  }

  private void print(SuiteResult result, Path folder) {
    Summary summary = new Summary(spec.commandLine().getOut());
    spec.commandLine().getOut().println();
    for (Standing standing : result.standings()) {
      if (standing.verdict() != Verdict.PASS) {
        summary.line(standing.verdict().name(), standing.title() + ": " + standing.message());
      }
      standing
          .in(Trend.State.DRIFTING)
          .forEach(
              trend ->
                  summary.line(
                      "Drift",
                      standing.title() + ": " + trend.figure().name() + ": " + trend.message()));
    }
    result.setAside().forEach((bench, why) -> summary.line("Set aside", bench + ": " + why));
    result.notes().forEach(note -> summary.line("Note", note));
    if (!result.unreal().isEmpty()) {
      summary.line("No hardware", result.unreal());
    }
    summary.line("Index", folder.resolve(SuiteFiles.INDEX).toString());
    summary.line(
        "Verdict",
        "%s: %s of %s runs passed"
            .formatted(
                result.verdict(), result.count(Standing.Cause.NONE), result.standings().size()));
    if (result.exitCode() == RunResult.NOT_CONFIRMED_OFF) {
      Summary.warnNotOff(
          spec.commandLine().getErr(), String.join(", ", result.setAside().keySet()));
    }
  }
}
