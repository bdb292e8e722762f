package dev.cellrig.reports.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentilesTest {
  @Test
  void theBoundsHoldTheValueThatSortingGivesAndAreClose() {
    SplittableRandom random = new SplittableRandom(21);
    for (int trial = 0; trial < 60; trial++) {
      double scale = Math.pow(10, random.nextInt(-5, 4));
      double centre = random.nextDouble(-5, 5);
      Percentiles percentiles = new Percentiles();
      List<double[]> all = new ArrayList<>();
      for (int left = random.nextInt(1, 5000); left > 0; left--) {
        double value =
            centre + scale * random.nextGaussian() * (random.nextInt(500) == 0 ? 100 : 1);
        double weight = random.nextDouble(0.01, 10);
        percentiles.add(value, weight);
        all.add(new double[] {value, weight});
      }
      all.sort(Comparator.comparingDouble(pair -> pair[0]));
      double range = all.get(all.size() - 1)[0] - all.get(0)[0];

      for (double share : new double[] {0.95, 0.99}) {
        double lower = percentiles.bound(share, false);
        double upper = percentiles.bound(share, true);
        assertThat(bySorting(all, share)).as("trial %s", trial).isBetween(lower, upper);
        assertThat(upper - lower).isLessThanOrEqualTo(range / 2000);
      }
    }
  }

  @Test
  void aShareThatEndsExactlyOnAValueGivesThatValue() {
    Percentiles percentiles = new Percentiles();
    IntStream.rangeClosed(1, 100).forEach(value -> percentiles.add(value, 0.1));

    assertThat(percentiles.bound(0.95, true)).isEqualTo(95);
    assertThat(percentiles.bound(0.99, false)).isEqualTo(99);
  }

  // A spike widens the bins until 3.0 V and 3.1 V share one. In truth p95 is 3.0 V and p99 3.1 V.
  @ParameterizedTest
  @CsvSource({
    "p99(voltage) <= 3.2 V,                PASS",
    "p99(voltage) <= 2.9 V,                FAIL",
    "p99(voltage) <= 3.05 V,               INCONCLUSIVE",
    "p95(voltage) >= 3.05 V,               INCONCLUSIVE",
    "p99(voltage) - p95(voltage) <= 50 mV, INCONCLUSIVE",
    "p99(voltage) <= p95(voltage) + 50 mV, INCONCLUSIVE",
    "p99(voltage) - p95(voltage) <= 0.2 V, PASS"
  })
  void aVerdictIsGivenOnlyIfItHoldsAnywhereBetweenTheBounds(String expect, Verdict verdict) {
    Trace spiked = new Trace().row(0, 3).row(960, 3).row(999, 3.1).row(1000, 100_000);

    assertThat(spiked.check(expect).verdict()).isEqualTo(verdict);
  }

  private static double bySorting(List<double[]> sorted, double share) {
    double left = share * sorted.stream().mapToDouble(pair -> pair[1]).sum();
    int at = -1;
    while (left > 0) {
      left -= sorted.get(++at)[1];
    }
    return sorted.get(at)[0];
  }
}
