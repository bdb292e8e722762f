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

  public RecordWriter(OutputStream dataOut, OutputStream eventsOut) throws IOException {
    this.dataOut = dataOut;
    this.eventsOut = eventsOut;
    this.data = new BdfWriter(dataOut, BdfColumn.ALL);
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
}
