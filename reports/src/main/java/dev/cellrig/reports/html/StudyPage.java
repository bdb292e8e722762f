package dev.cellrig.reports.html;

import dev.cellrig.reports.analysis.Table;
import java.util.List;

/** One analysis of a log as its template sees it. */
record StudyPage(
    String log, Table table, Samples samples, List<String> notes, Allowance allowance) {
  // More than a run's report shows, since the table is what this page is for.
  private static final int MOST_ROWS = 250;

  String name() {
    return allowance.brief(log);
  }

  TableView view() {
    return TableView.of(table, MOST_ROWS, allowance);
  }

  List<String> sentences() {
    return notes.stream()
        .limit(allowance.items())
        .map(note -> Figures.sentence(allowance.text(note)))
        .toList();
  }
}
