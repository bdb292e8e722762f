package dev.cellrig.reports.verdict;

import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.scenario.Check;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A fault of the scenario, with what answered it.
 *
 * @param text the words of its step; empty if it never began
 * @param spells each time that it was in force
 * @param checks the places, from 1, of the checks that are timed from it
 * @param trips those that came while it was in force, which does not prove that it caused them
 */
public record InjectedFault(
    String name, String text, List<Spell> spells, List<Integer> checks, List<Reaction> trips) {
  /** Its end is NaN if the record has none. */
  public record Spell(double fromSeconds, double toSeconds) {
    private boolean covers(double seconds) {
      return seconds > fromSeconds && !(seconds > toSeconds);
    }
  }

  /** A trip so long after the fault began, or sooner by up to the resolution. */
  public record Reaction(Incidents.Trip trip, double seconds, double resolutionSeconds) {}

  static List<InjectedFault> all(Incidents incidents, List<CheckResult> checks) {
    Map<String, List<Event.Faulted>> byName =
        incidents.faults().stream()
            .collect(
                Collectors.groupingBy(
                    Event.Faulted::name, LinkedHashMap::new, Collectors.toList()));
    incidents.unbegun().forEach(name -> byName.putIfAbsent(name, List.of()));
    List<InjectedFault> faults = new ArrayList<>();
    byName.forEach(
        (name, events) -> {
          List<Spell> spells = spells(events);
          faults.add(
              new InjectedFault(
                  name,
                  events.stream()
                      .map(Event.Faulted::text)
                      .distinct()
                      .collect(Collectors.joining("; ")),
                  spells,
                  IntStream.range(0, checks.size())
                      .filter(i -> isTimedFrom(checks.get(i).check(), name))
                      .mapToObj(i -> i + 1)
                      .toList(),
                  incidents.trips().stream()
                      .flatMap(trip -> reaction(trip, spells).stream())
                      .toList()));
        });
    return faults;
  }

  private static boolean isTimedFrom(Check check, String name) {
    Check.Timed timed = check.timed();
    return timed != null && timed.after().equals(name);
  }

  /** Steps of one name that overlap are one spell, as they are one tag. */
  private static List<Spell> spells(List<Event.Faulted> events) {
    List<Spell> spells = new ArrayList<>();
    int inForce = 0;
    double from = Double.NaN;
    for (Event.Faulted event : events) {
      if (event.phase() == Event.Phase.BEGAN) {
        from = inForce++ == 0 ? event.timeSeconds() : from;
      } else if (inForce > 0 && --inForce == 0) {
        spells.add(new Spell(from, event.timeSeconds()));
      }
    }
    if (inForce > 0) {
      spells.add(new Spell(from, Double.NaN));
    }
    return spells;
  }

  private static Optional<Reaction> reaction(Incidents.Trip trip, List<Spell> spells) {
    return spells.stream()
        .filter(spell -> spell.covers(trip.timeSeconds()))
        .findFirst()
        .map(
            spell -> {
              double seconds = Responses.toMicros(trip.timeSeconds() - spell.fromSeconds);
              return new Reaction(trip, seconds, Math.min(seconds, trip.resolutionSeconds()));
            });
  }
}
