package dev.cellrig.reports.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A log that has been read into memory. */
record Read(LogFacts facts, List<double[]> samples) {
  /** Each flag is written as on the command line, without its dashes. */
  static Read of(Path file, String... flags) throws IOException {
    LogOptions options = LogOptions.NONE;
    for (String flag : flags) {
      options = options.with(flag.split(" ", 2)[0], flag.split(" ", 2)[1]);
    }
    return of(file, options);
  }

  static Read of(Path file, LogOptions options) throws IOException {
    List<double[]> samples = new ArrayList<>();
    RecordSink sink =
        new RecordSink() {
          @Override
          public void sample(double[] sample) {
            samples.add(sample.clone());
          }

          @Override
          public void event(Event event) {
            throw new AssertionError("a log has no events");
          }
        };
    return new Read(Logs.read(file, options, sink), samples);
  }

  /** Reads a text in which ⏎ ends a line and → is a tab. */
  static Read text(Path folder, String text, String... flags) throws IOException {
    return of(write(folder, text), flags);
  }

  static Path write(Path folder, String text) throws IOException {
    return Files.writeString(folder.resolve("log"), text.replace('⏎', '\n').replace('→', '\t'));
  }

  double[] column(Signal signal) {
    return samples.stream().mapToDouble(sample -> sample[signal.slot()]).toArray();
  }

  void has(Signal signal, double... values) {
    assertThat(column(signal)).as(signal.label()).containsExactly(values, within(1e-6));
  }

  String notes() {
    return String.join("\n", facts.notes());
  }
}
