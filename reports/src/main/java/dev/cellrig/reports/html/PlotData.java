package dev.cellrig.reports.html;

import static java.lang.Double.NaN;

import dev.cellrig.scenarios.ratings.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the page's script needs for the plots over time, in SI.
 *
 * @param columns without those that hold no value at all
 * @param stepsOmitted how many are missing from the middle of {@code steps}
 * @param marks of what went wrong
 * @param expected the trips that checks expect
 */
record PlotData(
    Map<String, Packed> columns,
    List<Span> steps,
    long stepsOmitted,
    List<Mark> marks,
    List<Mark> expected,
    List<Band> faults,
    Limits limits,
    @Nullable CircuitPlots circuit) {

  private static final int MOST_BANDS = 500;
  private static final Limits NO_LIMITS = new Limits(NaN, NaN, NaN, NaN, NaN, NaN);
  // The terminals of a circuit have no temperature or model error of their own.
  private static final Set<String> OF_A_BUS =
      Set.of("time", "step", "voltage", "modelVoltage", "current");
  // A float resolves 0.5 µV of a cell's voltage, but not the milliseconds of a run of days.
  private static final Set<String> DOUBLES = Set.of("time", "step");

  /** Little-endian IEEE 754 numbers of so many bytes each, whose size no value can change. */
  record Packed(int bytes, String base64) {}

  record Span(long number, double from, double to, String text) {}

  record Band(double from, double to, String label) {}

  record Mark(double at, String label) {}

  static PlotData of(Page page) {
    Excerpt<Span> steps = page.traces().steps().excerpt().map(step -> span(step, page));
    Map<String, Packed> columns = columns(page.traces().samples());
    if (page.isCircuit()) {
      columns.keySet().retainAll(OF_A_BUS);
    }
    return new PlotData(
        columns,
        steps.items(),
        steps.omitted(),
        marks(page),
        page.trips().stream()
            .filter(TripRow::expected)
            .map(trip -> new Mark(trip.seconds(), "Expected trip"))
            .toList(),
        page.result().faults().stream()
            .flatMap(
                fault ->
                    fault.spells().stream()
                        .map(
                            spell ->
                                new Band(
                                    spell.fromSeconds(),
                                    spell.toSeconds(),
                                    page.brief(fault.name()))))
            .limit(page.allowance().itemsUpTo(MOST_BANDS))
            .toList(),
        page.isCircuit() ? NO_LIMITS : page.manifest().device().ratings().limits(),
        page.traces().circuit().map(traces -> CircuitPlots.of(traces, page)).orElse(null));
  }

  /** Samples alone, of a device whose limits are not known. */
  static PlotData of(Samples samples) {

    return new PlotData(
        columns(samples), List.of(), 0, List.of(), List.of(), List.of(), NO_LIMITS, null);
  }

  private static Map<String, Packed> columns(Samples samples) {
    Map<String, Packed> columns = new TreeMap<>();
    samples
        .columns()
        .forEach(
            (name, values) -> {
              if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                columns.put(name, pack(values, DOUBLES.contains(name)));
              }
            });
    return columns;
  }

  private static Span span(Step step, Page page) {
    return new Span(step.number(), step.startSeconds(), step.endSeconds(), page.brief(step.text()));
  }

  private static List<Mark> marks(Page page) {
    List<Mark> marks = new ArrayList<>();
    for (TripRow trip : page.trips()) {
      if (!trip.expected()) {
        marks.add(new Mark(trip.seconds(), "Trip"));
      }
    }
    for (CheckRow row : page.checks()) {
      if (!row.passed()) {
        marks.add(new Mark(row.result().atSeconds(), "Check " + row.number()));
      }
    }
    marks.removeIf(mark -> !Double.isFinite(mark.at()));
    marks.sort(Comparator.comparingDouble(Mark::at));
    return marks;
  }

  static Packed pack(double[] values, boolean wide) {
    int bytes = wide ? Double.BYTES : Float.BYTES;
    ByteBuffer buffer = ByteBuffer.allocate(values.length * bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      if (wide) {
        buffer.putDouble(value);
      } else {
        buffer.putFloat((float) value);
      }
    }
    return new Packed(bytes, Base64.getEncoder().encodeToString(buffer.array()));
  }
}
