package dev.cellrig.reports.html;

import dev.cellrig.reports.verdict.Incidents;
import dev.cellrig.reports.verdict.InjectedFault;
import dev.cellrig.scenarios.signals.Trips;
import java.util.List;

/** A fault with the responses that its row lists. */
record FaultRow(
    InjectedFault fault, List<CheckRow> checks, List<InjectedFault.Reaction> trips, int omitted) {
  private static final int MOST_RESPONSES = 12;

  static List<FaultRow> of(Page page) {
    List<CheckRow> all = CheckRow.worstFirst(page.result());
    int most = page.allowance().itemsUpTo(MOST_RESPONSES);
    return page.faults().stream()
        .map(
            fault -> {
              List<CheckRow> checks =
                  all.stream()
                      .filter(row -> !row.entry().folded() && fault.checks().contains(row.number()))
                      .limit(most)
                      .toList();
              List<InjectedFault.Reaction> trips =
                  fault.trips().stream()
                      .filter(
                          reaction -> checks.stream().noneMatch(row -> tells(row, reaction.trip())))
                      .toList();
              return new FaultRow(
                  fault,
                  checks,
                  trips.stream().limit(most).toList(),
                  fault.checks().size() - checks.size() + Math.max(0, trips.size() - most));
            })
        .toList();
  }

  /**
   * Whether the check's figures are those of this very trip, which then needs no line of its own.
   */
  private static boolean tells(CheckRow row, Incidents.Trip trip) {
    return Trips.matches(row.check().expect(), trip.name())
        && row.result().atSeconds() == trip.timeSeconds();
  }

  /** Its step's words without the one that every fault's begin with. */
  String what() {
    return fault.text().replaceFirst("^Fault ", "");
  }

  /** How long its first spell lasted, and how many there were. */
  String lasted() {
    InjectedFault.Spell first = fault.spells().get(0);
    return (Double.isNaN(first.toSeconds())
            ? "to the end of the record"
            : "for " + Figures.response(first.toSeconds() - first.fromSeconds()))
        + (fault.spells().size() > 1
            ? "; " + Figures.count(fault.spells().size(), "time") + " in all"
            : "");
  }
}
