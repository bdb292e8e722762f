package dev.cellrig.reports.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A check in a list for people. Where many differ only in their device and came out alike, those
 * with the least margin stand for the rest.
 *
 * @param number its place in the scenario, from 1
 * @param folded whether another stands for it
 * @param others how many it stands for
 */
public record ListedCheck(int number, CheckResult result, boolean folded, int others) {
  private static final Pattern PREFIX = Pattern.compile("(?<![\\w.])\\w+(?=\\.)");
  private static final int FAILURES_SHOWN = 5;

  /**
   * Every check, in the scenario's order, except that those alike are together and the least margin
   * first.
   */
  public static List<ListedCheck> of(RunResult run) {
    Set<String> ids = Set.copyOf(run.manifest().roster().ids());
    Map<List<Object>, List<ListedCheck>> families = new LinkedHashMap<>();
    for (int i = 0; i < run.checks().size(); i++) {
      CheckResult result = run.checks().get(i);
      String statement = result.check().statement();
      String shape =
          PREFIX
              .matcher(statement)
              .replaceAll(word -> ids.contains(word.group()) ? "each" : word.group());
      List<Object> family =
          ids.size() <= DeviceTotals.FEW || shape.equals(statement)
              ? List.of(i)
              : List.of(
                  shape,
                  result.check().during(),
                  String.valueOf(result.check().scope()),
                  result.verdict());
      families
          .computeIfAbsent(family, unused -> new ArrayList<>())
          .add(new ListedCheck(i + 1, result, false, 0));
    }
    return families.values().stream().flatMap(ListedCheck::fold).toList();
  }

  private static Stream<ListedCheck> fold(List<ListedCheck> family) {
    // A response that never came has no margin, and is the worst.
    family.sort(
        Comparator.comparingDouble(
            entry ->
                Double.isNaN(entry.result.margin())
                    ? Double.NEGATIVE_INFINITY
                    : entry.result.margin()));
    if (family.size() <= DeviceTotals.FEW) {
      return family.stream();
    }
    int shown = family.get(0).result.verdict() == Verdict.PASS ? 1 : FAILURES_SHOWN;
    return IntStream.range(0, family.size())
        .mapToObj(
            i ->
                new ListedCheck(
                    family.get(i).number,
                    family.get(i).result,
                    i >= shown,
                    i == shown - 1 ? family.size() - shown : 0));
  }

  /** What to say of those that it stands for. */
  public Optional<String> remark() {
    String outcome =
        switch (result.verdict()) {
          case PASS -> "held";
          case FAIL -> "failed";
          case INCONCLUSIVE, ABORTED, ERROR -> "could not be decided";
        };
    return others == 0
        ? Optional.empty()
        : Optional.of(
            "the same check %s for %s more devices%s"
                .formatted(
                    outcome,
                    others,
                    Double.isNaN(result.margin()) ? "" : ", none with a worse margin"));
  }
}
