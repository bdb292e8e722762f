package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.verdict.CheckResult;
import dev.cellrig.reports.verdict.LoneCheck;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Relation;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.expression.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An {@code always} check against its guard bands. Which side of an {@code or} decides changes from
 * row to row, so it is judged again with every limit drawn in by its band, and with every one let
 * out.
 */
final class GuardedAlways {
  private final List<Claim.Comparison> comparisons;
  private final List<Budget> budgets = new ArrayList<>();
  private final double[] bands;
  private final List<Side> sides;
  private final boolean steady;

  /** One side of an {@code and}, as it stands, drawn in and let out. */
  private record Side(LoneCheck stated, LoneCheck tight, LoneCheck loose) {}

  GuardedAlways(Question question, Scope scope, List<String> tags, Trials trials) {
    Claim claim = question.claim(scope).orElseThrow();
    comparisons = claim.comparisons().toList();
    bands = new double[comparisons.size()];
    for (int i = 0; i < bands.length; i++) {
      int index = i;
      Term limit = comparisons.get(i).limit();
      budgets.add(
          trials.budget(
              question,
              limit.isConstant() ? limit.value() : 0,
              trial -> trial.rowShift(question, index)));
      bands[i] = question.band(comparisons.get(i).value().dimension(), budgets.get(i));
    }
    // An error can also move the window, where a measured condition opens it.
    steady = question.guardBand().isPresent() || trials.allPass(question);
    Function<Claim, LoneCheck> lone = part -> new LoneCheck(question.check(), scope, tags, part);
    sides =
        sides(claim)
            .map(
                side ->
                    new Side(
                        lone.apply(side), lone.apply(moved(side, 1)), lone.apply(moved(side, -1))))
            .toList();
  }

  private static Stream<Claim> sides(Claim claim) {
    return claim instanceof Claim.Joined joined && joined.both()
        ? Stream.concat(sides(joined.left()), sides(joined.right()))
        : Stream.of(claim);
  }

  private Claim moved(Claim claim, int inwards) {
    if (claim instanceof Claim.Joined joined) {
      return new Claim.Joined(
          moved(joined.left(), inwards), joined.both(), moved(joined.right(), inwards));
    }
    Claim.Comparison one = (Claim.Comparison) claim;
    double band = bands[comparisons.indexOf(one)];
    if (!(band > 0)) {
      return one;
    }
    Term margin =
        new Term(
            row ->
                one.relation().margin(one.value().formula().of(row), one.limit().formula().of(row)),
            one.value().dimension(),
            one.reads(),
            false);
    return new Claim.Comparison(
        margin, Relation.AT_LEAST, Term.constant(inwards * band, margin.dimension()));
  }

  void sample(double[] sample) {
    for (Side side : sides) {
      side.stated.sample(sample);
      side.tight.sample(sample);
      side.loose.sample(sample);
    }
  }

  Appraisal finish(CheckResult judged) {
    List<Measurand> measurands = sides.stream().map(this::measurand).toList();
    Zone zone =
        measurands.stream()
            .map(Measurand::zone)
            .reduce(steady ? Zone.CLEAR_PASS : Zone.NEAR_PASS, Zone::worst);
    return Appraisal.of(judged, zone, measurands);
  }

  private Measurand measurand(Side side) {
    CheckResult result = side.stated.finish().get(0);
    int shown = side.stated.deciding().map(comparisons::indexOf).orElse(0);
    Zone zone =
        switch (result.verdict()) {
          case PASS ->
              Arrays.stream(bands).anyMatch(Double::isNaN)
                  ? Zone.UNQUANTIFIED
                  : passes(side.tight) ? Zone.CLEAR_PASS : Zone.NEAR_PASS;
          case FAIL -> passes(side.loose) ? Zone.NEAR_FAIL : Zone.CLEAR_FAIL;
          case INCONCLUSIVE, ABORTED, ERROR -> Zone.UNDECIDED;
        };
    return new Measurand(result, budgets.get(shown), bands[shown], zone);
  }

  private static boolean passes(LoneCheck check) {
    return check.finish().get(0).verdict() == Verdict.PASS;
  }
}
