package dev.cellrig.reports.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.signals.Signal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BdfWriterTest {
  private static final Sheet SHEET =
      new Sheet(
          "cell", 0, BdfColumn.ALL.stream().map(column -> Sheet.Column.of(column, 0)).toList());

  @ParameterizedTest
  @CsvSource({
    "0, 6, 0",
    "-0.0000001, 6, 0",
    "3.7, 6, 3.7",
    "-0.000001, 6, -0.000001",
    "9.9999996, 6, 10",
    "100, 8, 100",
    "10000.0001, 4, 10000.0001",
    "89999999.5, 6, 89999999.5",
    "315360000.000001, 6, 315360000.000001",
    "1125899906842623, 0, 1125899906842623",
    "NaN, 6, ''",
    "-Infinity, 6, ''"
  })
  void aNumberIsPlainWithoutNeedlessZerosAndAnUnknownOneIsEmpty(
      double value, int decimals, String text) throws IOException {
    assertThat(written(decimals, value)).containsExactly(text);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 6, 7, 8})
  void digitsAgreeWithBigDecimal(int decimals) throws IOException {
    SplittableRandom random = new SplittableRandom(decimals);
    double[] values = new double[20_000];
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      // Up to 14 digits, often ending in zeros, and up to 0.45 of the last place off them.
      long count = random.nextLong((long) Math.pow(10, random.nextInt(1, 15)));
      count -= count % (long) Math.pow(10, random.nextInt(3) * random.nextInt(5));
      values[i] =
          ((random.nextBoolean() ? count : -count) + random.nextDouble(-0.45, 0.45))
              / Math.pow(10, decimals);
      expected.add(
          new BigDecimal(values[i])
              .setScale(decimals, RoundingMode.HALF_EVEN)
              .stripTrailingZeros()
              .toPlainString());
    }

    assertThat(written(decimals, values)).isEqualTo(expected);
  }

  @Test
  void readingBackGivesExactlyWhatTheWriterLeftInEachSample(@TempDir Path folder)
      throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    Path file = folder.resolve("data.csv");
    List<double[]> written = new ArrayList<>();
    try (OutputStream out = Files.newOutputStream(file)) {
      BdfWriter writer = new BdfWriter(out, SHEET, true);
      // Enough rows to fill the reader's buffer as well as the writer's.
      for (int row = 0; row < 10_000; row++) {
        double[] sample = Signal.emptySample();
        for (BdfColumn column : BdfColumn.ALL) {
          sample[column.signal().slot()] =
              random.nextInt(50) == 0
                  ? Double.NaN
                  : random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-9, 22));
        }
        sample[Signal.TIME.slot()] = row / 3.0;
        writer.write(sample);
        written.add(sample);
      }
      writer.flush();
    }
    List<double[]> read = new ArrayList<>();

    try (BdfReader reader = new BdfReader(SHEET, file)) {
      double[] sample = Signal.emptySample();
      while (BdfReader.next(List.of(reader), Double.NEGATIVE_INFINITY, sample)) {
        read.add(sample.clone());
      }
    }

    assertThat(read).hasSameSizeAs(written);
    for (int row = 0; row < read.size(); row++) {
      assertThat(Arrays.toString(read.get(row))).isEqualTo(Arrays.toString(written.get(row)));
    }
  }

  private static List<String> written(int decimals, double... values) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BdfWriter writer =
        new BdfWriter(
            out,
            new Sheet(
                "cell", 0, List.of(new Sheet.Column("V", Signal.VOLTAGE.slot(), 1, decimals))),
            true);
    double[] sample = Signal.emptySample();
    for (double value : values) {
      sample[Signal.VOLTAGE.slot()] = value;
      writer.write(sample);
    }
    writer.flush();
    return out.toString(UTF_8).lines().skip(1).toList();
  }
}
