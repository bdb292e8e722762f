package dev.cellrig.rig.benchmark;

import dev.cellrig.reports.history.Figure;
import dev.cellrig.reports.history.History;
import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Times opening a history of 10,000 runs: 40 series of 250 nights, with 12 figures each. */
final class HistoryBenchmark {
  private final Path scratch;

  HistoryBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  void print() throws IOException, InterruptedException {
    Path file = scratch.resolve("history.db");
    SplittableRandom random = new SplittableRandom(1);
    RunCard.Line passed = new RunCard.Line("", Verdict.PASS, "");
    try (History history = new History(file)) {
      history.add(
          IntStream.range(0, 10_000)
              .mapToObj(
                  i ->
                      new RunCard(
                          scratch.resolve("run-" + i),
                          "series " + i % 40,
                          i / 40,
                          1,
                          Instant.ofEpochSecond(i / 40 * 86_400L).toString(),
                          "virtual",
                          Verdict.PASS,
                          0,
                          passed,
                          List.of(),
                          "completed",
                          false,
                          1,
                          IntStream.range(0, 12)
                              .mapToObj(
                                  k ->
                                      new Figure(
                                          "Figure " + k,
                                          Figure.Kind.RESISTANCE,
                                          random.nextDouble(0.030, 0.031),
                                          "ohm",
                                          Double.NaN,
                                          0))
                              .toList()))
              .toList());
    }
    System.out.println(
        "history of 10,000 runs, with its page: "
            + Launches.median(
                "history",
                "--history",
                file.toString(),
                "--out",
                scratch.resolve("history.html").toString()));
  }
}
