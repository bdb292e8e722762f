package dev.cellrig.reports.html;

import dev.cellrig.reports.history.History;
import dev.cellrig.reports.history.Tolerances;
import dev.cellrig.reports.history.Trend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Every series of a history, with the trends of its last night. */
public record HistoryPage(List<Series> series) {

  /** {@code runs} counts all its runs, and not only those that the trends show. */
  public record Series(String name, int runs, History.Night last, List<Trend> trends) {}

  /** Reads a history. */
  public static HistoryPage of(History history, Tolerances tolerances) {
    return new HistoryPage(
        history.series().entrySet().stream()
            .map(
                one -> {
                  List<History.Night> nights = history.nights(one.getKey(), Long.MAX_VALUE);
                  return new Series(
                      one.getKey(),
                      one.getValue(),
                      nights.get(nights.size() - 1),
                      Trend.of(nights, history.baseline(one.getKey()), tolerances));
                })
            .toList());
  }

  public void write(Path file) throws IOException {
    HtmlReport.write("html/history.jte", allowance -> this, file);
  }
}
