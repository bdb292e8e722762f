package dev.cellrig.reports.log;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.reports.record.BdfColumn;
import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Writes samples as Battery Data Format. A run's record keeps fixed decimals, which would cut a
 * coin cell's nanoamperes; this keeps twelve digits at any size, and times to the microsecond.
 */
final class BdfRows implements RecordSink {
  private static final int DIGITS = 12;
  private static final int MOST_DECIMALS = 18;
  private static final int MOST_ROW_BYTES = 2048;
  private static final double[] POWERS =
      DoubleStream.iterate(1, p -> p * 10).limit(MOST_DECIMALS + 1).toArray();

  private final OutputStream out;
  private final Set<Signal> wanted;
  private final byte[] buffer = new byte[1 << 17];
  private final byte[] digits = new byte[24];
  private BdfColumn[] columns = {};
  private int end;

  /** It writes the columns of these signals, and of those that the first sample has. */
  BdfRows(OutputStream out, Set<Signal> wanted) {
    this.out = out;
    this.wanted = wanted;
  }

  /** Whether it has written a column for each of these signals that the format has. */
  boolean covers(Set<Signal> signals) {
    return BdfColumn.ALL.stream()
        .filter(c -> signals.contains(c.signal()))
        .allMatch(List.of(columns)::contains);
  }

  @Override
  public void sample(double[] sample) throws IOException {
    if (columns.length == 0) {
      columns =
          BdfColumn.ALL.stream()
              .filter(c -> wanted.contains(c.signal()) || !Double.isNaN(sample[c.signal().slot()]))
              .toArray(BdfColumn[]::new);
      out.write(
          Arrays.stream(columns)
              .map(BdfColumn::header)
              .collect(Collectors.joining(",", "", "\n"))
              .getBytes(UTF_8));
    }
    if (end > buffer.length - MOST_ROW_BYTES) {
      flush();
    }
    for (BdfColumn column : columns) {
      double value = sample[column.signal().slot()] / column.siPerUnit();
      if (Double.isFinite(value)) {
        boolean fixed =
            column.decimals() == 0
                || column.signal() == Signal.TIME
                || column.signal() == Signal.UNIX_TIME;
        write(value, fixed ? column.decimals() : decimals(Math.abs(value)));
      }
      buffer[end++] = ',';
    }
    buffer[end - 1] = '\n';
  }

  private static int decimals(double size) {
    // The binary exponent times log10(2), rounded down.
    int tens = (Math.getExponent(size) * 1233) >> 12;
    return Math.max(0, Math.min(MOST_DECIMALS, DIGITS - 1 - tens));
  }

  private void write(double value, int mostDecimals) {
    double scaled = Math.abs(value) * POWERS[mostDecimals];
    if (scaled >= 9e18) {
      byte[] text = Double.toString(value).getBytes(US_ASCII);
      System.arraycopy(text, 0, buffer, end, text.length);
      end += text.length;
      return;
    }
    long count = Math.round(scaled);
    int decimals = count == 0 ? 0 : mostDecimals;
    for (; decimals >= 4 && count % 10_000 == 0; decimals -= 4) {
      count /= 10_000;
    }
    for (; decimals > 0 && count % 10 == 0; decimals--) {
      count /= 10;
    }
    if (value < 0 && count > 0) {
      buffer[end++] = '-';
    }
    int length = 0;
    for (; count > 0 || length <= decimals; count /= 10) {
      digits[length++] = (byte) ('0' + count % 10);
    }
    int at = end;
    while (length > 0) {
      if (length == decimals) {
        buffer[at++] = '.';
      }
      buffer[at++] = digits[--length];
    }
    end = at;
  }

  @Override
  public void event(Event event) {
    // The format has no place for events.
  }

  @Override
  public void flush() throws IOException {
    out.write(buffer, 0, end);
    end = 0;
  }
}
