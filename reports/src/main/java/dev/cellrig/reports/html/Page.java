package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.RunResult;
import java.util.List;
import java.util.Map;

/** A run as the templates see it, with every list cut to the allowance. */
record Page(RunResult result, Traces traces, Allowance allowance) {
  private static final int MOST_STEPS = 150;
  private static final int MOST_TABLE_ROWS = 60;
  private static final int MOST_TRIPS = 4;
  private static final int MOST_OTHERS = 100;

  Manifest manifest() {
    return result.manifest();
  }

  Summary summary() {
    return new Summary(result);
  }

  String text(String text) {
    return allowance.text(text);
  }

  String brief(String text) {
    return allowance.brief(text);
  }

  String sentence(String message) {
    return Figures.sentence(text(message));
  }

  boolean shortened() {
    return !allowance.equals(Allowance.FULL);
  }

  boolean isReplay() {
    return manifest().mode() == Manifest.Mode.REPLAY;
  }

  boolean plotted() {
    return traces.samples().seen() > 0;
  }

  List<CheckRow> checks() {
    return CheckRow.worstFirst(result.checks()).stream().limit(allowance.items()).toList();
  }

  List<Event.Tripped> trips() {
    return traces.trips().excerpt(MOST_TRIPS).items();
  }

  List<TableView> tables() {
    return result.tables().stream()
        .map(table -> TableView.of(table, MOST_TABLE_ROWS, allowance))
        .toList();
  }

  Excerpt<Step> steps() {
    return traces.steps().excerpt(allowance.itemsUpTo(MOST_STEPS));
  }

  Excerpt<Event.Answered> answers() {
    return traces.answers().excerpt(allowance.itemsUpTo(MOST_OTHERS));
  }

  Excerpt<Map.Entry<String, String>> params() {
    return Excerpt.of(
        List.copyOf(manifest().params().entrySet()), allowance.itemsUpTo(MOST_OTHERS));
  }

  Excerpt<String> notes() {
    return Excerpt.of(manifest().notes(), allowance.itemsUpTo(MOST_OTHERS));
  }

  Excerpt<Manifest.InputFile> inputs() {
    return Excerpt.of(manifest().inputs(), allowance.items());
  }
}
