package dev.cellrig.reports.record;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.cellrig.scenarios.signals.Signal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a record as far as it goes, and on from there once the run has written more. */
public final class RecordTail implements Closeable {
  private final RunFolder folder;
  private final List<Sheet> sheets;
  private final double[] sample;
  private final ObjectReader eventReader = Json.MAPPER.readerFor(Event.class);
  private final List<BdfReader> readers = new ArrayList<>();
  private @Nullable Lines events;
  private boolean ended;
  private double lastSeconds = Double.NEGATIVE_INFINITY;

  public RecordTail(RunFolder folder, Manifest manifest) {
    this.folder = folder;
    this.sheets = Sheet.of(manifest);
    this.sample = manifest.roster().emptySample();
  }

  /**
   * Streams the new events, and then at most so many of the new samples. A file that is not there
   * counts as empty.
   *
   * @return whether it came to the end of what there is
   */
  public boolean read(RecordSink sink, long mostSamples) throws IOException {
    if (events == null && Files.exists(folder.eventsFile())) {
      events = new Lines(folder.eventsFile());
    }
    if (events != null) {
      readEvents(events, sink);
    }
    if (readers.isEmpty()
        && !sheets.stream().allMatch(sheet -> Files.exists(folder.dataFile(sheet.id())))) {
      return true;
    }
    for (Sheet sheet : sheets.subList(readers.size(), sheets.size())) {
      readers.add(new BdfReader(sheet, folder.dataFile(sheet.id())));
    }
    for (long count = 0; count < mostSamples; count++) {
      if (!BdfReader.next(readers, lastSeconds, sample)) {
        return true;
      }
      lastSeconds = sample[Signal.TIME.slot()];
      sink.sample(sample);
    }
    return false;
  }

  private void readEvents(Lines lines, RecordSink sink) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      Event event;
      try {
        event = eventReader.readValue(line);
      } catch (JacksonException e) {
        throw lines.error(1, RunFolder.damaged(e));
      }
      if (event == null) {
        throw lines.error(1, RunFolder.damaged("this line is no event"));
      }
      ended &= !(event instanceof Event.Gap);
      if (ended && !(event instanceof Event.SwitchedOff)) {
        throw lines.error(1, RunFolder.damaged("it goes on after the run's end"));
      }
      ended |= event instanceof Event.RunEnded;
      sink.event(event);
    }
  }

  @Override
  public void close() throws IOException {
    if (events != null) {
      events.close();
    }
    for (BdfReader reader : readers) {
      reader.close();
    }
  }
}
