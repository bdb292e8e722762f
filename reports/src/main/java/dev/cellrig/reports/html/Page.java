package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.Incidents;
import dev.cellrig.reports.verdict.InjectedFault;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.scenarios.signals.Trips;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
    return CheckRow.worstFirst(result).stream()
        .filter(row -> !row.entry().folded())
        .limit(allowance.items())
        .toList();
  }

  /** The checks that a row of {@link #checks} stands for. */
  List<CheckRow> foldedChecks() {
    return CheckRow.worstFirst(result).stream()
        .filter(row -> row.entry().folded())
        .limit(allowance.items())
        .toList();
  }

  boolean isCircuit() {
    return !result.devices().isEmpty();
  }

  List<InjectedFault> faults() {
    return result.faults().stream().limit(allowance.itemsUpTo(MOST_OTHERS)).toList();
  }

  /** Where the plotted samples are, all of them. */
  String dataFiles() {
    return "data/" + (isCircuit() ? "*" : brief(manifest().device().id())) + ".bdf.csv";
  }

  /** Those of the protections, and then the rig's own. */
  List<TripRow> trips() {
    Incidents incidents = result.incidents();
    Stream<TripRow> protections =
        Excerpt.of(
                incidents.trips().stream().filter(trip -> !Trips.endsTheRun(trip.name())).toList(),
                MOST_TRIPS)
            .items()
            .stream()
            .map(trip -> TripRow.ofProtection(trip, incidents.isExpected(trip)));
    Stream<TripRow> own =
        traces.trips().excerpt(MOST_TRIPS).items().stream()
            .map(trip -> TripRow.ofRig(trip, incidents.endedByExpectedTrip(), isReplay()));
    return Stream.concat(protections, own).toList();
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
