package dev.cellrig.reports.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StretchesTest {
  private static final int ROWS = 200;
  private final Stretches stretches = new Stretches(ROWS);

  @Test
  void keepsEverySampleOfAShortRun() {
    IntStream.range(0, ROWS).forEach(i -> add(i, i, 0));

    assertThat(stretches.thinned()).isFalse();
    assertThat(stretches.lows(0))
        .containsExactly(IntStream.range(0, ROWS).asDoubleStream().toArray());
  }

  @Test
  void keepsEachPeakAtItsTimeAndEachShareInALongRun() {
    IntStream.range(0, 100_000)
        .forEach(i -> add(i, i == 31_415 ? 9 : i % 7 == 0 ? Float.NaN : 1, i % 4 == 0 ? 1 : 0));

    int peak = Arrays.stream(stretches.highs(0)).boxed().toList().indexOf(9.0);
    assertThat(stretches.size()).isBetween(ROWS / 3, ROWS);
    assertThat(31_415.0).isBetween(stretches.fromSeconds()[peak], stretches.toSeconds()[peak]);
    assertThat(stretches.lows(0)).containsOnly(1);
    assertThat(stretches.shares(0)).containsOnly(0.25);
  }

  @Test
  void keepsSamplesSingleBetweenCuts() {
    for (int i = 0; i < 100_000; i++) {
      if (i >= 500 && i < 505) {
        stretches.cut();
      }
      add(i, i, 0);
    }

    assertThat(stretches.toSeconds()).containsSequence(499, 500, 501, 502, 503);
  }

  @Test
  void staysBoundedWithEndlessCutsAndTimesOutOfOrder() {
    for (int i = 0; i < 20_000; i++) {
      stretches.cut();
      add(i * 7919 % 1000, 0, 0);
    }

    assertThat(stretches.size()).isLessThanOrEqualTo(ROWS);
  }

  private void add(double seconds, float level, double total) {
    stretches.add(seconds - 1, seconds, new float[] {level}, new double[] {total});
  }
}
