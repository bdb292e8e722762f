package dev.cellrig.reports.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracesTest {
  @TempDir Path folder;
  private final Traces traces = new Traces();
  private final SplittableRandom noise = new SplittableRandom(1);
  private final double[] sample = Signal.emptySample();

  @Test
  void keepsAShortRunWhole() throws IOException {
    IntStream.range(0, 24_000).forEach(i -> traces.accept(noisy(i / 10.0)));

    Rendered report = render();

    assertThat(report.column("time"))
        .isEqualTo(IntStream.range(0, 24_000).mapToDouble(i -> i / 10.0).toArray());
    assertThat(report.text("#thinned")).isEmpty();
  }

  @Test
  void keepsEachSignalsOneSampleSpikeAtItsOwnTimeAmongTenMillion() throws IOException {
    for (int i = 0; i < 10_000_000; i++) {
      noisy(i);
      switch (i) {
        case 1_234_567 -> set(Signal.VOLTAGE, 4.5);
        case 1_234_568 -> set(Signal.VOLTAGE, 2.5);
        case 1_234_569 -> set(Signal.CURRENT, -9);
        case 9_999_990 -> set(Signal.TEMPERATURE, 70);
        default -> {}
      }
      traces.accept(sample);
    }

    Rendered report = render();

    assertThat(valueAt(report, "voltage", 1_234_567)).isEqualTo(4.5);
    assertThat(valueAt(report, "voltage", 1_234_568)).isEqualTo(2.5);
    assertThat(valueAt(report, "current", 1_234_569)).isEqualTo(-9);
    assertThat(valueAt(report, "temperature", 9_999_990)).isEqualTo(70);
    assertThat(report.column("time")).isSorted().startsWith(0).endsWith(9_999_999);
    assertThat(report.text("#thinned")).contains("10\u202F000\u202F000 samples");
    assertThat(report.bytes()).isLessThan(3_000_000);
  }

  @Test
  void keepsASpikeOfTheResidualThatIsNoExtremeOfEitherVoltage() throws IOException {
    for (int i = 0; i < 500_000; i++) {
      noisy(i);
      set(Signal.MODEL_VOLTAGE, 3 + i % 2);
      set(Signal.VOLTAGE, 3 + i % 2);
      if (i == 200_003) {
        set(Signal.MODEL_VOLTAGE, 3.5);
        set(Signal.VOLTAGE, 3.55);
      }
      traces.accept(sample);
    }

    assertThat(valueAt(render(), "residual", 200_003)).isCloseTo(0.05, within(1e-6));
  }

  @Test
  void keepsAMissingReadingAsAGap() throws IOException {
    for (int i = 0; i < 500_000; i++) {
      noisy(i);
      if (i == 123_457) {
        set(Signal.VOLTAGE, Double.NaN);
      }
      traces.accept(sample);
    }

    assertThat(valueAt(render(), "voltage", 123_457)).isNaN();
  }

  @Test
  void keepsTheShapeOfASlowlySampledRestAfterManyFastSamples() throws IOException {
    IntStream.range(0, 1_000_000).forEach(i -> traces.accept(noisy(i / 1000.0)));
    IntStream.range(0, 600).forEach(i -> traces.accept(noisy(1000 + i * 60.0)));

    assertThat(Arrays.stream(render().column("time")).filter(time -> time > 1000).count())
        .isGreaterThan(256);
  }

  @Test
  void allocatesNothingForASample() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    traces.accept(noisy(0));
    long before = threads.getCurrentThreadAllocatedBytes();

    for (int i = 1; i < 1_000_000; i++) {
      traces.accept(noisy(i));
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }

  @Test
  void keepsTheFirstAndTheLastOfAMillionSteps() throws IOException {
    traces.accept(noisy(0));
    for (int i = 1; i <= 1_000_000; i++) {
      traces.accept(new Event.StepStarted(i, i, "Rest", "a.yaml:1:1", List.of()));
      traces.accept(new Event.StepEnded(i + 1, i, "duration", "after 1 s"));
    }

    Rendered report = render();

    assertThat(report.texts("#steps td.index")).hasSize(150).startsWith("1").endsWith("1000000");
    assertThat(report.text("#steps .gap")).startsWith("999\u202F850 more");
    assertThat(report.texts("#steps .ended")).containsOnly("after 1 s");
    assertThat(report.json("#record").get("steps")).hasSize(2000);
  }

  @Test
  void givesParallelStepsTheirOwnEnds() throws IOException {
    traces.accept(new Event.StepStarted(0, 1, "Soak", "a.yaml:1:1", List.of()));
    traces.accept(new Event.StepStarted(0, 2, "Charge", "a.yaml:2:1", List.of()));
    traces.accept(new Event.StepEnded(5, 1, "duration", "after 5 s"));

    assertThat(render().texts("#steps tbody tr"))
        .containsExactly("1 Soak 0 s 5 s after 5 s", "2 Charge 0 s – no end recorded");
  }

  private double[] noisy(double seconds) {
    for (int slot = 0; slot < sample.length; slot++) {
      sample[slot] = 3.7 + noise.nextDouble() / 100;
    }
    set(Signal.TIME, seconds);
    return sample;
  }

  private void set(Signal signal, double value) {
    sample[signal.slot()] = value;
  }

  private Rendered render() throws IOException {
    return Rendered.of(new ExampleRun(), traces, folder);
  }

  private static double valueAt(Rendered report, String column, double seconds) throws IOException {
    int row = Arrays.binarySearch(report.column("time"), seconds);
    assertThat(row).as("the row at %s s", seconds).isNotNegative();
    return report.column(column)[row];
  }
}
