package dev.cellrig.reports.record;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Appends a run's samples and events to their files. Each sample is left as it was written, so that
 * whatever is judged afterwards is exactly what the record holds.
 */
public final class RecordWriter implements RecordSink, Closeable {
  private final OutputStream dataOut;
  private final OutputStream eventsOut;
  private final BdfWriter data;
  private final JsonGenerator events;
  private final ObjectWriter eventWriter =
      Json.MAPPER.writerFor(Event.class).without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

  /** For a new record of a virtual run. */
  public RecordWriter(OutputStream dataOut, OutputStream eventsOut) throws IOException {
    this(dataOut, eventsOut, Manifest.Mode.VIRTUAL, true);
  }

  RecordWriter(OutputStream dataOut, OutputStream eventsOut, Manifest.Mode mode, boolean isNew)
      throws IOException {
    this.dataOut = dataOut;
    this.eventsOut = eventsOut;
    this.data = new BdfWriter(dataOut, BdfColumn.of(mode), isNew);
    this.events = Json.MAPPER.createGenerator(eventsOut).setRootValueSeparator(null);
  }

  @Override
  public void sample(double[] sample) throws IOException {
    data.write(sample);
  }

  @Override
  public void event(Event event) throws IOException {
    eventWriter.writeValue(events, event);
    events.writeRaw('\n');
  }

  @Override
  public void flush() throws IOException {
    data.flush();
    events.flush();
    eventsOut.flush();
  }

  @Override
  public void close() throws IOException {
    try (dataOut;
        eventsOut) {
      flush();
    }
  }

  /**
   * Closes the files. A run that has already failed, perhaps for this reason, can still say so in
   * its results.
   */
  public void closeAfter(Ending ending) throws IOException {
    try {
      close();
    } catch (IOException e) {
      if (ending.reason() != Ending.Reason.ERROR) {
        throw e;
      }
    }
  }
}
