package dev.cellrig.reports.record;

import java.io.IOException;

/** Takes a record as it streams by. Samples and events each come in order of time. */
public interface RecordSink {

  /** Keeps nothing. */
  RecordSink NONE = ofSamples(sample -> {});

  /** Takes samples alone. */
  interface Rows {
    void accept(double[] sample) throws IOException;
  }

  /** A sink that passes over events. */
  static RecordSink ofSamples(Rows rows) {
    return new RecordSink() {
      @Override
      public void sample(double[] sample) throws IOException {
        rows.accept(sample);
      }

      @Override
      public void event(Event event) {}
    };
  }

  /** Takes a sample laid out as {@link Signal} says. The array is reused. */
  void sample(double[] sample) throws IOException;

  void event(Event event) throws IOException;

  /** Passes on what has been buffered. */
  default void flush() throws IOException {}
}
