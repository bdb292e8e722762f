package dev.cellrig.reports.log;

import dev.cellrig.reports.record.BdfReader;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads a log of any known kind. */
public final class Logs {
  private Logs() {}

  /**
   * Streams a file or a run's folder. Samples are in SI with positive current charging, time never
   * falls, and the array is reused. {@link Signal#CHARGE} is the cycler's own net counter, if any.
   */
  public static LogFacts read(Path path, LogOptions options, RecordSink sink) throws IOException {
    long[] rows = {0};
    BdfReader.read(
        path,
        new RecordSink() {
          @Override
          public void sample(double[] sample) throws IOException {
            rows[0]++;
            sink.sample(sample);
          }

          @Override
          public void event(Event event) {}
        });
    return new LogFacts(
        "Battery Data Format",
        rows[0],
        Set.of(Signal.TIME, Signal.VOLTAGE, Signal.CURRENT),
        List.of(),
        List.of());
  }
}
