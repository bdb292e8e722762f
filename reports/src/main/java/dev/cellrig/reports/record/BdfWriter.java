package dev.cellrig.reports.record;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Appends samples to a data file. Formatting is most of a sample's cost, so the digits are made
 * here and not by a general formatter.
 */
final class BdfWriter {
  private static final int BUFFER_BYTES = 1 << 17;
  private static final int MOST_ROW_BYTES = 1024;

  // Up to here a count of the last decimal place is exact in a double.
  private static final double MOST_COUNT = 9e15;
  private static final long[] POWERS = LongStream.iterate(1, p -> p * 10).limit(19).toArray();
  private static final byte[] PAIRS = new byte[200];

  static {
    for (int i = 0; i < 100; i++) {
      PAIRS[2 * i] = (byte) ('0' + i / 10);
      PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
    }
  }

  private final OutputStream out;
  private final int[] slots;
  private final int[] decimals;
  private final double[] siPerUnit;
  private final double[] countsPerSi;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int end;

  BdfWriter(OutputStream out, List<BdfColumn> columns) throws IOException {
    this.out = out;
    this.slots = columns.stream().mapToInt(column -> column.signal().slot()).toArray();
    this.decimals = columns.stream().mapToInt(BdfColumn::decimals).toArray();
    this.siPerUnit = columns.stream().mapToDouble(BdfColumn::siPerUnit).toArray();
    this.countsPerSi =
        columns.stream().mapToDouble(c -> POWERS[c.decimals()] / c.siPerUnit()).toArray();
    out.write(
        columns.stream()
            .map(BdfColumn::header)
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(UTF_8));
  }

  /** Writes a row, and changes the sample to exactly what reading that row back would give. */
  void write(double[] sample) throws IOException {
    if (end > BUFFER_BYTES - MOST_ROW_BYTES) {
      flush();
    }
    for (int i = 0; i < slots.length; i++) {
      double value = sample[slots[i]];
      double count = Math.rint(value * countsPerSi[i]);
      if (Math.abs(count) < MOST_COUNT) {
        fixed((long) count, decimals[i]);
        value = (count + 0.0) / POWERS[decimals[i]];
      } else if (Double.isFinite(value)) {
        value /= siPerUnit[i];
        byte[] digits = Double.toString(value).getBytes(US_ASCII);
        System.arraycopy(digits, 0, buffer, end, digits.length);
        end += digits.length;
      } else {
        value = Double.NaN;
      }
      sample[slots[i]] = value * siPerUnit[i];
      buffer[end++] = ',';
    }
    buffer[end - 1] = '\n';
    BdfColumn.derive(sample);
  }

  void flush() throws IOException {
    int length = end;
    end = 0;
    out.write(buffer, 0, length);
    out.flush();
  }

  /** Writes count / 10^places without trailing zeros. */
  private void fixed(long signed, int places) {
    long count = Math.abs(signed);
    if (signed < 0) {
      buffer[end++] = '-';
    }
    long whole = places == 0 ? count : (long) (count / (double) POWERS[places]);
    long fraction = count - whole * POWERS[places];
    if (fraction < 0) {
      whole--;
      fraction += POWERS[places];
    }
    int length = 1;
    while (whole >= POWERS[length]) {
      length++;
    }
    digits(whole, length);
    if (fraction != 0) {
      buffer[end++] = '.';
      digits(fraction, places);
      while (buffer[end - 1] == '0') {
        end--;
      }
    }
  }

  private void digits(long value, int length) {
    int start = end;
    end += length;
    int at = end;
    long rest = value;
    while (at - start >= 2) {
      long next = rest / 100;
      int pair = 2 * (int) (rest - next * 100);
      buffer[--at] = PAIRS[pair + 1];
      buffer[--at] = PAIRS[pair];
      rest = next;
    }
    if (at > start) {
      buffer[start] = (byte) ('0' + rest);
    }
  }
}
