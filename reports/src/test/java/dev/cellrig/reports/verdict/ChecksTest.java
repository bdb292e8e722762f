package dev.cellrig.reports.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.reports.record.Ending;
import dev.cellrig.scenarios.expression.Reducer;
import dev.cellrig.scenarios.scenario.Check;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
  /** 3 V at the start; then 4 V for 1 s, 2 V for 3 s, 1 V for 2 s and 5 V for 4 s. */
  private final Trace trace =
      new Trace()
          .row(0, 3)
          .row(1, 4, Trace.A)
          .row(4, 2)
          .row(6, 1, Trace.A | Trace.B)
          .row(10, 5, Trace.B);

  @ParameterizedTest
  @CsvSource({
    "min(voltage),            1",
    "max(voltage),            5",
    "mean(voltage),           3.2",
    "rms(voltage),            3.605551275463989", // √13
    "p95(voltage),            5",
    "p99(-voltage),           -1",
    "first(voltage),          3",
    "last(voltage),           5",
    "delta(voltage),          2",
    "count(voltage) * 1 V,    5",
    "mean(abs(voltage - 3 V)), 1.6",
    "max(voltage) - min(voltage), 4"
  })
  void eachReducerGivesItsValueWeightedByTime(String term, double volts) {
    assertThat(trace.check(term + " <= 9 V").value()).isCloseTo(volts, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "rms", "p95", "p99"})
  void samplingOnePartFasterChangesNoValue(String reducer) {
    Trace slow = new Trace().row(0, 3).row(96, 3).row(100, 4);
    Trace fast = new Trace().row(0, 3).row(96, 3);
    IntStream.rangeClosed(1, 4000).forEach(n -> fast.row(96 + n / 1000.0, 4));
    String expect = reducer + "(voltage) <= 9 V";

    assertThat(fast.check(expect).value()).isCloseTo(slow.check(expect).value(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "mean,  a,   2",
    "max,   a,   4",
    "first, b,   1",
    "last,  a,   1",
    "delta, a,   0", // +1 V into the first window and −1 V into the second
    "delta, b,   3",
    "mean,  a b, 3.714285714285714" // 26/7
  })
  void duringNarrowsACheckToRowsWithAnyOfItsTags(String reducer, String tags, double volts) {
    assertThat(trace.check(reducer + "(voltage) <= 9 V", tags.split(" ", -1)).value())
        .isCloseTo(volts, within(1e-12));
  }

  @Test
  void anIncludedChecksWindowIsItsFileAndItsTagsTogether() {
    Check check = new Check("it", "max(voltage) <= 9 V", List.of("a"), "b");

    assertThat(trace.judge(Ending.Reason.COMPLETED, true, check).checks().get(0).value())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"<=, PASS", ">=, PASS", "==, PASS", "<, FAIL", ">, FAIL", "!=, FAIL"})
  void aValueOnTheLimitGoesByTheRelation(String relation, Verdict verdict) {
    assertThat(trace.check("max(voltage) " + relation + " 5 V").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "rms"})
  void roundingDoesNotMoveASteadyValueOffItsLimit(String reducer) {
    Trace steady = new Trace();
    IntStream.range(0, 1000).forEach(n -> steady.row(n / 10.0, 3.3));

    assertThat(steady.check(reducer + "(voltage) == 3.3 V").verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aFailureSaysByHowMuchAndWhen() {
    CheckResult result = trace.check("min(voltage) >= 1.25 V");

    assertThat(result.margin()).isEqualTo(-0.25);
    assertThat(result.atSeconds()).isEqualTo(6);
    assertThat(result.message()).isEqualTo("1 V is 250 mV below the lower limit of 1.25 V, at 6 s");
  }

  @ParameterizedTest
  @CsvSource({
    "PASS,         PASS,         PASS,         PASS",
    "PASS,         FAIL,         FAIL,         PASS",
    "PASS,         INCONCLUSIVE, INCONCLUSIVE, PASS",
    "FAIL,         INCONCLUSIVE, FAIL,         INCONCLUSIVE",
    "FAIL,         FAIL,         FAIL,         FAIL",
    "INCONCLUSIVE, INCONCLUSIVE, INCONCLUSIVE, INCONCLUSIVE"
  })
  void andIsItsWorseSideAndOrItsBetter(Verdict one, Verdict other, Verdict and, Verdict or) {
    Map<Verdict, String> claims =
        Map.of(
            Verdict.PASS, "max(voltage) < 9 V",
            Verdict.FAIL, "max(voltage) < 2 V",
            Verdict.INCONCLUSIVE, "max(model.voltage) < 9 V");
    for (List<String> sides :
        List.of(
            List.of(claims.get(one), claims.get(other)),
            List.of(claims.get(other), claims.get(one)))) {
      assertThat(trace.check(String.join(" and ", sides)).verdict()).isEqualTo(and);
      assertThat(trace.check(String.join(" or ", sides)).verdict()).isEqualTo(or);
    }
  }

  @ParameterizedTest
  @EnumSource(Reducer.class)
  void anEmptyWindowIsInconclusive(Reducer reducer) {
    Trace untagged = new Trace().row(0, 3).row(1, 3);

    CheckResult result = untagged.check(reducer.label() + "(voltage / 1 V) < 9", "a");

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.value()).isNaN();
  }

  @ParameterizedTest
  @EnumSource(Reducer.class)
  void oneRowWithoutAValueIsInconclusive(Reducer reducer) {
    // It is 0/0 in the row that reads 2 V, and 1 in the others.
    String expect = reducer.label() + "((voltage - 2 V) / (voltage - 2 V)) < 9";

    assertThat(trace.check(expect).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max(voltage) / max(current) > 1 Ω",
        "max(voltage) < max(model.voltage)",
        "max(model.voltage) != 1 V",
        "max(min(voltage, model.voltage)) < 9 V",
        "min(voltage / 1 V) > count(model.voltage)"
      })
  void anUnknownValueOnEitherSideIsInconclusive(String expect) {
    assertThat(trace.check(expect).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }
}
