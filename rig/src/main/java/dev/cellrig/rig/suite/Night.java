package dev.cellrig.rig.suite;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.reports.history.History;
import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.history.Standing;
import dev.cellrig.reports.history.SuiteResult;
import dev.cellrig.reports.history.Trend;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.results.SuiteFiles;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.control.Child;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.resume.Origin;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One pass over a suite: runs what is due, and then tells how every entry stands. */
public final class Night {
  /** What to do with what a folder already holds. */
  public enum Pass {
    NEW,
    /** Runs what has no result yet, or was cut off. */
    RESUME,
    /** Runs all that did not pass. */
    RERUN
  }

  /**
   * How to run it.
   *
   * @param checked whether a person has looked at the benches that were set aside
   */
  public record Options(
      Path out,
      Path history,
      Pass pass,
      Optional<Instant> deadline,
      int jobs,
      long seed,
      boolean allowAbuse,
      boolean checked) {}

  private final Suite suite;
  private final Options options;
  private final Placement placement;
  private final Consumer<String> progress;
  private final CompletableFuture<String> stop = new CompletableFuture<>();
  private final Map<String, Standing.NotRun> failures = new ConcurrentHashMap<>();

  /**
   * Plans every entry, or refuses the suite. {@code progress} gets a line for each run that ends,
   * from any thread.
   */
  public Night(Suite suite, Options options, Consumer<String> progress) {
    this.suite = suite;
    this.options = options;
    this.placement = Placement.of(suite, options.allowAbuse);
    this.progress = progress;
  }

  /** Stops it in order, from any thread. */
  public void abort(String why) {
    stop.complete(why);
  }

  /** Runs it, and writes its results. */
  public SuiteResult run() throws IOException {
    // A history that cannot be used must be told before the night, and not after it.
    new History(options.history).close();
    try (SuiteFolder folder =
        new SuiteFolder(options.out, suite, options.seed, options.pass != Pass.NEW)) {
      SuiteFiles.remove(folder.path);
      Map<Entry, List<SuiteFolder.Attempt>> earlier = attempts(folder);
      Set<String> regressed = regressed(earlier, folder);
      // A pass on another bench must not take the place of what set this one aside.
      Dispatcher dispatcher =
          new Dispatcher(
              suite.entries().stream()
                  .filter(entry -> !awaitsCheck(entry, requireNonNull(earlier.get(entry)), folder))
                  .filter(
                      entry ->
                          regressed.contains(entry.id())
                              || isDue(requireNonNull(earlier.get(entry))))
                  .toList(),
              placement);
      for (Map.Entry<Entry, List<SuiteFolder.Attempt>> one : earlier.entrySet()) {
        for (SuiteFolder.Attempt attempt : one.getValue()) {
          if (options.checked && danger(one.getKey(), attempt).isPresent()) {
            folder.clear(attempt);
          }
          danger(one.getKey(), attempt)
              .filter(why -> !folder.isCleared(attempt))
              .ifPresent(why -> dispatcher.setAside(attempt.bench(), why));
        }
      }
      options.deadline.ifPresent(
          deadline ->
              stop.completeOnTimeout(
                  "the suite reached its deadline",
                  Math.max(0, Duration.between(Instant.now(), deadline).toMillis()),
                  TimeUnit.MILLISECONDS));
      options
          .deadline
          .filter(deadline -> !deadline.isAfter(Instant.now()))
          .ifPresent(past -> stop.complete("the suite reached its deadline"));
      var unused = stop.thenAccept(dispatcher::stop);
      work(folder, dispatcher);
      SuiteResult result =
          Standings.of(
              suite,
              folder.mark.night(),
              attempts(folder),
              entry ->
                  dispatcher
                      .whyLeft(entry)
                      .map(why -> new Standing.NotRun(Verdict.INCONCLUSIVE.exitCode(), why))
                      .or(() -> Optional.ofNullable(failures.get(entry.id()))),
              dispatcher.setAside(),
              options.history);
      SuiteFiles.write(result, folder.path);
      return result;
    }
  }

  private Map<Entry, List<SuiteFolder.Attempt>> attempts(SuiteFolder folder) throws IOException {
    Map<Entry, List<SuiteFolder.Attempt>> all = new LinkedHashMap<>();
    for (Entry entry : suite.entries()) {
      all.put(entry, folder.attempts(entry));
    }
    return all;
  }

  /** The entries that a rerun takes because a figure left its tolerance. */
  private Set<String> regressed(Map<Entry, List<SuiteFolder.Attempt>> earlier, SuiteFolder folder) {
    if (options.pass != Pass.RERUN) {
      return Set.of();
    }
    return Standings.of(
            suite,
            folder.mark.night(),
            earlier,
            entry -> Optional.empty(),
            Map.of(),
            options.history)
        .standings()
        .stream()
        .filter(standing -> !standing.in(Trend.State.REGRESSED).isEmpty())
        .map(Standing::entry)
        .collect(Collectors.toSet());
  }

  private boolean isDue(List<SuiteFolder.Attempt> attempts) {
    Optional<RunCard> last =
        attempts.isEmpty() ? Optional.empty() : attempts.get(attempts.size() - 1).card();
    return last.map(
            card -> options.pass == Pass.RERUN ? card.verdict() != Verdict.PASS : card.wasCutOff())
        .orElse(true);
  }

  private boolean awaitsCheck(Entry entry, List<SuiteFolder.Attempt> attempts, SuiteFolder folder) {
    return !options.checked
        && attempts.stream()
            .anyMatch(attempt -> danger(entry, attempt).isPresent() && !folder.isCleared(attempt));
  }

  /** Why a live attempt keeps others off its bench. */
  private static Optional<String> danger(Entry entry, SuiteFolder.Attempt attempt) {
    if (entry.isLive() && attempt.card().isEmpty() && new RunFolder(attempt.folder()).isBegun()) {
      return Optional.of("nothing is known of it after " + entry.title());
    }
    return attempt
        .card()
        .filter(card -> entry.isLive())
        .flatMap(
            card ->
                card.exitCode() == RunResult.NOT_CONFIRMED_OFF
                    ? Optional.of("it was not confirmed off after " + entry.title())
                    : Optional.of("its device tripped in " + entry.title())
                        .filter(why -> card.tripped()));
  }

  private void work(SuiteFolder folder, Dispatcher dispatcher) {
    ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("cellrig-suite"));
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    BiConsumer<String, Callable<Optional<Entry>>> hire =
        (bench, next) ->
            workers.add(
                CompletableFuture.runAsync(
                    () -> {
                      try {
                        for (Optional<Entry> entry = next.call();
                            entry.isPresent();
                            entry = next.call()) {
                          attempt(entry.get(), bench, folder, dispatcher);
                        }
                      } catch (Exception e) {
                        dispatcher.stop("the suite failed: " + e);
                      }
                    },
                    threads));
    placement.lines().keySet().forEach(bench -> hire.accept(bench, () -> dispatcher.nextOn(bench)));
    IntStream.range(0, options.jobs).forEach(i -> hire.accept("", dispatcher::nextVirtual));
    workers.forEach(CompletableFuture::join);
    threads.shutdown();
  }

  /** Whatever goes wrong is that entry's error, and the rest go on. */
  private void attempt(Entry entry, String bench, SuiteFolder folder, Dispatcher dispatcher) {
    try {
      int number = folder.attempts(entry).size() + 1;
      Path path = folder.folder(entry, number);
      Files.createDirectories(path.getParent());
      Optional<Standing.NotRun> failure =
          entry.isLive()
              ? live(entry, bench, path, folder, dispatcher)
              : virtual(entry, path, folder.mark.seed(), dispatcher);
      Optional<SuiteFolder.Attempt> done =
          folder.attempts(entry).stream().skip(number - 1L).findFirst();
      done.flatMap(one -> danger(entry, one)).ifPresent(why -> dispatcher.setAside(bench, why));
      Optional<RunCard> card = done.flatMap(SuiteFolder.Attempt::card);
      // Whoever stopped it does not expect the next run to switch the bench on again.
      if (card.filter(one -> one.reason().equals("aborted")).isPresent()) {
        abort("the suite was stopped, with its run " + entry.title());
      }
      if (card.isEmpty()
          || failure
              .filter(
                  one ->
                      one.exitCode() == RunResult.NOT_CONFIRMED_OFF
                          && card.get().exitCode() != one.exitCode())
              .isPresent()) {
        fail(
            entry,
            bench,
            failure.orElse(new Standing.NotRun(Verdict.ERROR.exitCode(), "it left no result")),
            dispatcher);
      } else {
        progress.accept("%-13s %s".formatted(card.get().verdict(), entry.title()));
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(
          entry,
          bench,
          new Standing.NotRun(
              Verdict.ERROR.exitCode(),
              "it could not be run: "
                  + (e instanceof IOException io
                      ? FileFailure.cause(io)
                      : e instanceof BadInputException ? e.getMessage() : e)),
          dispatcher);
      if (entry.isLive()) {
        dispatcher.setAside(bench, "nothing is known of it after " + entry.title());
      }
    }
  }

  private void fail(Entry entry, String bench, Standing.NotRun failure, Dispatcher dispatcher) {
    failures.put(entry.id(), failure);
    if (failure.exitCode() == RunResult.NOT_CONFIRMED_OFF) {
      dispatcher.setAside(bench, "it was not confirmed off after " + entry.title());
    }
    progress.accept("%-13s %s".formatted(Verdict.ERROR, entry.title()));
  }

  private Optional<Standing.NotRun> virtual(
      Entry entry, Path path, long seed, Dispatcher dispatcher) throws IOException {
    Plan plan = Planner.plan(entry.request());
    VirtualRun run = new VirtualRun(plan, seed, false, Operator.ABSENT);
    RunFolder folder = RunFolder.claim(path).orElseThrow();
    Origin.write(plan.request(), folder);
    Consumer<String> abort = run::abort;
    dispatcher.began(abort);
    try {
      RunResult unused = run.recordIn(folder);
    } finally {
      dispatcher.ended(abort);
    }
    return Optional.empty();
  }

  /** Gives what its exit says, for the case that it left no result. */
  private Optional<Standing.NotRun> live(
      Entry entry, String bench, Path path, SuiteFolder folder, Dispatcher dispatcher)
      throws IOException {
    Files.writeString(folder.benchNote(path), bench + "\n");
    Child child = Child.run(entry.on(bench, true, options.allowAbuse), path, List.of(), "suite");
    Consumer<String> abort = why -> child.stop();
    dispatcher.began(abort);
    int exit = child.await();
    dispatcher.ended(abort);
    return Optional.of(
        new Standing.NotRun(
            exit == RunResult.NOT_CONFIRMED_OFF ? exit : Verdict.ERROR.exitCode(),
            "it did not run on " + Position.of(bench).brief() + ": " + Child.lastWords(path)));
  }
}
