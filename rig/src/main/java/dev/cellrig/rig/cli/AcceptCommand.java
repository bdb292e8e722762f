package dev.cellrig.rig.cli;

import dev.cellrig.reports.history.History;
import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "accept",
    description =
        "Makes runs the baseline that later nights are held to. Only runs that passed can be.")
final class AcceptCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "A suite's folder, or a run's.")
  private List<Path> folders = new ArrayList<>();

  @Mixin private HistoryOption which;

  @Override
  public Integer call() throws IOException {
    List<RunCard> cards = HistoryOption.runsIn(folders, spec.commandLine().getErr());
    Map<String, RunCard> newest = new TreeMap<>();
    cards.stream()
        .filter(card -> card.verdict() == Verdict.PASS)
        .sorted(Comparator.comparingLong(RunCard::night).thenComparingInt(RunCard::attempt))
        .forEach(card -> newest.put(card.series(), card));
    if (newest.isEmpty()) {
      throw new BadInputException(
          Position.of(folders.get(0).toString()),
          "no run here passed, so there is nothing to accept");
    }
    try (History history = new History(which.file(folders))) {
      for (RunCard card : newest.values()) {
        History.accept(card.folder());
      }
      history.add(cards);
    }
    Summary summary = new Summary(spec.commandLine().getOut());
    cards.stream()
        .map(RunCard::series)
        .distinct()
        .forEach(
            series ->
                summary.line(newest.containsKey(series) ? "Accepted" : "Did not pass", series));
    summary.line("History", which.file(folders).toString());
    return 0;
  }
}
