package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Criterion;
import dev.cellrig.scenarios.expression.Relation;
import dev.cellrig.scenarios.expression.Variable;
import dev.cellrig.scenarios.scenario.Check;
import dev.cellrig.scenarios.scenario.Tags;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One check, fed as the samples and the analyses' rows stream by. */
final class RunningCheck implements Examiner {
  private static final int MOST_UNCERTAIN = 16;

  private final Check check;
  private final Claim claim;
  private final List<Tally> tallies;
  private final Tally[] overSamples;
  private final long duringBits;
  private final long scopeBit;

  RunningCheck(Check check, Criterion criterion, List<String> tags) {
    this.check = check;
    this.claim = criterion.claim();
    this.tallies = criterion.reductions().stream().map(Tally::new).toList();
    this.overSamples = over(Variable.SAMPLES).toArray(Tally[]::new);
    this.duringBits = Tags.bits(check.during(), tags);
    this.scopeBit = Tags.bits(Stream.ofNullable(check.scope()).toList(), tags);
  }

  @Override
  public Stream<Tally> over(String stream) {
    return tallies.stream().filter(tally -> tally.reduction().stream().equals(stream));
  }

  @Override
  public void sample(double[] sample, double seconds, double weightSeconds, long tagBits) {
    boolean inside =
        (check.during().isEmpty() || (tagBits & duringBits) != 0)
            && (tagBits & scopeBit) == scopeBit;
    for (Tally tally : overSamples) {
      if (inside) {
        tally.add(sample, seconds, weightSeconds);
      } else {
        tally.skip(sample);
      }
    }
  }

  @Override
  public CheckResult result(boolean whole, Bridges bridges) {
    return decide(claim, whole, bridges);
  }

  /** Each comparison's own result, from left to right. */
  List<CheckResult> comparisons() {
    return claim.comparisons().map(this::compare).toList();
  }

  private CheckResult decide(Claim part, boolean whole, Bridges bridges) {
    if (part instanceof Claim.Joined joined) {
      CheckResult left = decide(joined.left(), whole, bridges);
      CheckResult right = decide(joined.right(), whole, bridges);
      int order =
          Comparator.comparing(CheckResult::verdict)
              .thenComparingDouble(
                  r -> -r.margin() / Math.max(Math.abs(r.limit()), Math.abs(r.value())))
              .compare(left, right);
      // "and" is as good as its worse side, "or" as its better.
      return (order >= 0) == joined.both() ? left : right;
    }
    Claim.Comparison comparison = (Claim.Comparison) part;
    CheckResult result =
        bridges.count() == 0 ? compare(comparison) : compareAcross(bridges, comparison);
    return whole || result.verdict() != Verdict.FAIL || isSettled(comparison)
        ? result
        : result.inconclusive("the rest of the run could still have met it: " + result.message());
  }

  /** Whether it comes out the same whatever the missing part of the run would have brought. */
  private boolean isSettled(Claim.Comparison comparison) {
    return isCertain(
        comparison,
        tallies.stream().mapToDouble(tally -> tally.reach(false)).toArray(),
        tallies.stream().mapToDouble(tally -> tally.reach(true)).toArray());
  }

  /** An average tells of the time that was logged, but an extreme may have lain in a gap. */
  private CheckResult compareAcross(Bridges bridges, Claim.Comparison comparison) {
    CheckResult result = compare(comparison);
    boolean settled =
        isCertain(
            comparison,
            tallies.stream().mapToDouble(tally -> tally.reachInGap(false)).toArray(),
            tallies.stream().mapToDouble(tally -> tally.reachInGap(true)).toArray());
    return settled || result.verdict() == Verdict.INCONCLUSIVE
        ? result
        : result.inconclusive(
            "the extreme may lie in the log's %s; in its rows, %s"
                .formatted(bridges.describe(), result.message()));
  }

  private CheckResult compare(Claim.Comparison comparison) {
    Relation relation = comparison.relation();
    double[] upper = tallies.stream().mapToDouble(tally -> tally.result(true)).toArray();
    double[] lower = tallies.stream().mapToDouble(tally -> tally.result(false)).toArray();
    double[] results = relation.wantsHigh() ? lower : upper;
    List<Tally> used =
        comparison.reads().stream().map(variable -> tallies.get(variable.slot())).toList();
    Optional<String> lack = used.stream().flatMap(tally -> tally.lack().stream()).findFirst();

    Dimension dimension = comparison.value().dimension();
    if (dimension.equals(Dimension.NUMBER)
        && comparison.limit().dimension().equals(Dimension.FRACTION)) {
      dimension = Dimension.FRACTION;
    }
    double value = lack.isPresent() ? Double.NaN : comparison.value().formula().of(results);
    double limit = comparison.limit().formula().of(results);
    boolean holds = relation.holds(value, limit);
    Tally first = used.get(0);
    double atSeconds =
        lack.isPresent() || used.size() > 1 ? Double.NaN : first.seconds(relation.wantsHigh());
    CheckResult result =
        new CheckResult(
            check,
            holds ? Verdict.PASS : Verdict.FAIL,
            value,
            relation.symbol(),
            limit,
            relation.margin(value, limit),
            dimension,
            atSeconds,
            describe(value, relation, limit, dimension) + when(atSeconds, first, holds));
    if (!Double.isFinite(value) || !Double.isFinite(limit)) {
      return result.inconclusive(
          lack.orElse("the expression has no finite value; does it divide by zero?"));
    }
    return isCertain(comparison, lower, upper)
        ? result
        : result.inconclusive(
            "the percentile is too near the limit of " + Display.of(limit, dimension) + " to tell");
  }

  /**
   * Whether it comes out the same with each reducer at either of its bounds. Every mix is tried,
   * since in a difference the worst case has one high and the other low.
   */
  private static boolean isCertain(Claim.Comparison comparison, double[] lower, double[] upper) {
    int[] slots =
        comparison.reads().stream()
            .mapToInt(Variable::slot)
            .filter(slot -> lower[slot] < upper[slot])
            .toArray();
    if (slots.length > MOST_UNCERTAIN) {
      return false;
    }
    double[] corner = lower.clone();
    for (int mix = 1; mix < 1 << slots.length; mix++) {
      for (int i = 0; i < slots.length; i++) {
        corner[slots[i]] = ((mix >> i & 1) == 0 ? lower : upper)[slots[i]];
      }
      if (comparison.holds(corner) != comparison.holds(lower)) {
        return false;
      }
    }
    return true;
  }

  static String describe(double value, Relation relation, double limit, Dimension dimension) {
    int digits = Display.digitsToTell(value, limit);
    String shown = Display.of(value, dimension, digits);
    String bound = Display.of(limit, dimension, digits);
    if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
      return shown
          + (relation == Relation.EQUAL ? " where it must be " : " where it must not be ")
          + bound;
    }
    if (value == limit) {
      return shown + " is on the limit";
    }

    return "%s is %s %s the %s limit of %s"
        .formatted(
            shown,
            difference(Math.abs(value - limit), dimension),
            value > limit ? "above" : "below",
            relation.wantsHigh() ? "lower" : "upper",
            bound);
  }

  private static String difference(double size, Dimension dimension) {
    if (dimension.equals(Dimension.FRACTION)) {
      return Display.number(100 * size, 3) + " points";
    }
    return Display.of(
        size,
        dimension.equals(Dimension.TEMPERATURE) ? Dimension.TEMPERATURE_DIFFERENCE : dimension,
        3);
  }

  private static String when(double seconds, Tally tally, boolean holds) {
    if (Double.isNaN(seconds) || (holds && !tally.isOneRow())) {
      return "";
    }
    return (tally.isOneRow() ? ", at " : ", worst at ") + Display.duration(seconds);
  }
}
