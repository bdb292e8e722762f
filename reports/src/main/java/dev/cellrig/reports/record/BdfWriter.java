package dev.cellrig.reports.record;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Appends samples to a data file. Formatting is most of a sample's cost, so the digits are made
 * here, eight at a time, and not by a general formatter.
 */
final class BdfWriter {
  private static final int BUFFER_BYTES = 1 << 17;
  private static final int MOST_ROW_BYTES = 8192;
  private static final double EIGHT_DIGITS = 1e8;

  // Below this, a count of the eighth decimal place is exact in a double.
  private static final double MOST_FIXED = 9e7;

  private static final long ASCII_ZEROS = 0x3030303030303030L;
  private static final int[] FOUR_DIGITS =
      IntStream.range(0, 10_000)
          .map(n -> (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24)
          .toArray();
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final OutputStream out;
  private final Cell[] cells;
  private final int base;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int end;

  /** A column's constants, with {@code counts} in its last decimal place. */
  private record Cell(
      int slot, double siPerUnit, double countsPerUnit, double countsPerSi, int padding) {
    static Cell of(Sheet.Column column) {
      double counts = Math.pow(10, column.decimals());
      return new Cell(
          column.slot(),
          column.siPerUnit(),
          counts,
          counts / column.siPerUnit(),
          (int) (EIGHT_DIGITS / counts));
    }
  }

  BdfWriter(OutputStream out, Sheet sheet, boolean withHeader) throws IOException {
    List<Sheet.Column> columns = sheet.columns();
    this.base = sheet.base();
    this.out = out;
    this.cells = columns.stream().map(Cell::of).toArray(Cell[]::new);
    if (withHeader) {
      out.write(
          columns.stream()
              .map(Sheet.Column::header)
              .collect(Collectors.joining(",", "", "\n"))
              .getBytes(UTF_8));
    }
  }

  /** Writes a row, and changes the sample to exactly what reading that row back would give. */
  void write(double[] sample) throws IOException {
    if (end > BUFFER_BYTES - MOST_ROW_BYTES) {
      flush();
    }
    int at = end;
    for (Cell cell : cells) {
      double si = sample[cell.slot];
      double count = Math.rint(si * cell.countsPerSi) + 0.0;
      double value = count / cell.countsPerUnit;
      if (Math.abs(value) < MOST_FIXED) {
        at = fixed(((long) count) * cell.padding, at);
      } else if (Double.isFinite(value)) {
        at = general(value, at);
      } else {
        value = Double.NaN;
      }
      sample[cell.slot] = value * cell.siPerUnit;
      buffer[at++] = ',';
    }
    buffer[at - 1] = '\n';
    end = at;
    BdfColumn.derive(sample, base);
  }

  void flush() throws IOException {
    int length = end;
    end = 0;
    out.write(buffer, 0, length);
    out.flush();
  }

  /** Writes a count of 10⁻⁸ without leading or trailing zeros, and gives the place after it. */
  private int fixed(long count, int start) {
    buffer[start] = '-';
    int at = start + (int) (count >>> 63);
    long size = Math.abs(count);
    long whole = size / 100_000_000;
    long fraction = size - whole * 100_000_000;
    if (whole < 10) {
      buffer[at++] = (byte) ('0' + whole);
    } else {
      long digits = eightDigits(whole);
      int leadingZeros = Long.numberOfTrailingZeros(digits) >>> 3;
      EIGHT_BYTES.set(buffer, at, (digits | ASCII_ZEROS) >>> (leadingZeros << 3));
      at += 8 - leadingZeros;
    }
    if (fraction == 0) {
      return at;
    }
    long digits = eightDigits(fraction);
    buffer[at] = '.';
    EIGHT_BYTES.set(buffer, at + 1, digits | ASCII_ZEROS);
    return at + 9 - (Long.numberOfLeadingZeros(digits) >>> 3);
  }

  /** The digits of a number below 10⁸, one in each byte, with the first in the lowest. */
  private static long eightDigits(long number) {
    int high = (int) number / 10_000;
    return FOUR_DIGITS[high] | (long) FOUR_DIGITS[(int) number - high * 10_000] << 32;
  }

  private int general(double value, int at) {
    String text =
        Math.abs(value) < 1e18 ? BigDecimal.valueOf(value).toPlainString() : Double.toString(value);
    System.arraycopy(text.getBytes(US_ASCII), 0, buffer, at, text.length());
    return at + text.length();
  }
}
