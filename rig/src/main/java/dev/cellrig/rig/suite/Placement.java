package dev.cellrig.rig.suite;

import dev.cellrig.drivers.lock.InstrumentLock;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.reports.history.Figure;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Plans every entry before anything runs, and finds the benches that can serve each live one.
 *
 * @param benches by a live entry's id
 * @param lines the addresses of each bench's instruments; two benches that share one never run
 *     together
 */
record Placement(Map<String, List<String>> benches, Map<String, Set<String>> lines) {

  /** Refuses the suite with the problems of all its entries. */
  static Placement of(Suite suite, boolean allowAbuse) {
    Problems problems = new Problems();
    Placement placement = new Placement(new LinkedHashMap<>(), new HashMap<>());
    Set<String> checks =
        new LinkedHashSet<>(Arrays.stream(Figure.Kind.values()).map(Figure.Kind::label).toList());
    for (Entry entry : suite.entries()) {
      List<String> refusals = new ArrayList<>();
      for (String bench : entry.isLive() ? entry.benches() : List.of("")) {
        try {
          Plan plan =
              Planner.plan(entry.isLive() ? entry.on(bench, true, allowAbuse) : entry.request());
          plan.scenario().checks().forEach(check -> checks.add(check.name()));
          if (entry.isLive()) {
            placement.serve(entry, bench, plan);
          }
        } catch (BadInputException e) {
          e.problems().stream().limit(3).forEach(problem -> refusals.add(problem.toString()));
        }
      }
      if (!placement.benches.containsKey(entry.id())) {
        refusals.forEach(
            why ->
                problems.addAnother(
                    entry.at(),
                    (entry.isLive() ? "no bench can serve " : "cannot run ")
                        + entry.title()
                        + ": "
                        + why));
      }
    }
    problems.throwIfAny();
    suite.tolerances().stated().keySet().stream()
        .filter(key -> !checks.contains(key) && Spelling.nearest(key, checks).isPresent())
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(
                  Position.of("tolerances"),
                  Spelling.quote(key)
                      + " is no kind of figure and no check"
                      + Spelling.suggest(key, checks));
            });
    return placement;
  }

  private void serve(Entry entry, String bench, Plan plan) {
    Bench file = plan.bench().orElseThrow();
    if (!plan.request().live()) {
      throw new BadInputException(
          Position.of(file.source().name()), "this bench has no instruments");
    }
    Optional<Source> wanted =
        entry
            .request()
            .device()
            .map(device -> Library.DEVICES.find(device, null, entry.at()).canonical());
    if (wanted.isPresent() && !plan.wiring().deviceSource().canonical().equals(wanted.get())) {
      throw new BadInputException(
          plan.wiring().at(), "this bench holds another device than " + wanted.get().name());
    }
    benches.computeIfAbsent(entry.id(), id -> new ArrayList<>()).add(bench);
    lines.put(
        bench,
        file.stations().stream()
            .map(station -> InstrumentLock.line(station.address()))
            .collect(Collectors.toSet()));
  }
}
