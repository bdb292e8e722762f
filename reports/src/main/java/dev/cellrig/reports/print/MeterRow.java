package dev.cellrig.reports.print;

import dev.cellrig.reports.conformity.Calibrations;
import dev.cellrig.reports.conformity.Evidence;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.Meter;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of the table of instruments. Readings that differ in nothing else share one. */
record MeterRow(
    String instrument,
    String readings,
    String range,
    String accuracy,
    String certificate,
    Calibrations.State state) {
  private static final int MOST_NAMED = 4;

  static List<MeterRow> of(List<Evidence> runs) {
    Map<MeterRow, Set<String>> readings = new LinkedHashMap<>();
    for (Evidence run : runs) {
      run.manifest()
          .meters()
          .forEach(
              meter ->
                  readings
                      .computeIfAbsent(of(meter, run), key -> new LinkedHashSet<>())
                      .add(meter.reading()));
    }
    return readings.entrySet().stream()
        .map(entry -> entry.getKey().reading(List.copyOf(entry.getValue())))
        .toList();
  }

  private static MeterRow of(Meter meter, Evidence run) {
    Dimension dimension = Meter.errorDimension(meter.quantity());
    Meter.Certificate paper = meter.calibration();
    Stream<String> identity =
        run.result().bench().ready().stream()
            .flatMap(ready -> ready.instruments().stream())
            .filter(one -> one.name().equals(meter.instrument()))
            .map(Event.Identified::identity);
    return new MeterRow(
        Stream.concat(Stream.of(meter.instrument(), meter.profile()), identity)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; ")),
        "",
        meter.range().isEmpty() ? "–" : meter.range(),
        "± " + Display.of(meter.accuracy(), dimension, 3),
        paper.equals(Meter.Certificate.NONE)
            ? ""
            : "%s of %s, due %s".formatted(paper.certificate(), paper.date(), paper.due())
                + (paper.uncertainty() > 0
                    ? "; U = " + Display.of(paper.uncertainty(), dimension, 3)
                    : ""),
        run.calibrations().state(meter));
  }

  private MeterRow reading(List<String> all) {
    String named =
        all.size() > MOST_NAMED
            ? String.join(", ", all.subList(0, 2)) + " and " + (all.size() - 2) + " more"
            : String.join(", ", all);
    return new MeterRow(instrument, named, range, accuracy, certificate, state);
  }
}
