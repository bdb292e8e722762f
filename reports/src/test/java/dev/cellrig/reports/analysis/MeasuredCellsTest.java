package dev.cellrig.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real cells, measured by P. Kollmeyer and others, read where they lie. */
class MeasuredCellsTest {
  private static final Path DATA = Path.of(System.getProperty("cellrig.root") + "/../shared/data");

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), "the measured data is not at " + DATA);
  }

  private static Subject rated(String file) {
    return file.startsWith("lg")
        ? new Subject(3 * 3600, 2.8, 4.2, 0.03)
        : new Subject(2.9 * 3600, 2.5, 4.2, 0.029);
  }

  private static List<String[]> fields(String file) throws IOException {
    return Files.readAllLines(DATA.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static List<double[]> samples(String file) throws IOException {
    List<Signal> signals =
        List.of(Signal.TIME, Signal.VOLTAGE, Signal.CURRENT, Signal.TEMPERATURE, Signal.CHARGE);
    List<double[]> samples = new ArrayList<>();
    for (String[] fields : fields(file)) {
      double[] sample = Signal.emptySample();
      for (int i = 0; i < signals.size(); i++) {
        sample[signals.get(i).slot()] = Double.parseDouble(fields[i]);
      }
      sample[Signal.CHARGE.slot()] *= 3600;
      samples.add(sample);
    }
    return samples;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "panasonic-18650pf/25C_hppc.csv",
        "panasonic-18650pf/10C_hppc.csv",
        "lg-18650hg2/25C_hppc.csv"
      })
  void dischargePulsesAgreeWithTheReferenceWithOrWithoutRatings(String file) throws IOException {
    List<String[]> expected =
        fields("pulses.csv").stream().filter(row -> row[0].equals(file)).toList();
    List<double[]> samples = samples(file);
    for (Subject subject : List.of(rated(file), Cell.UNKNOWN)) {
      List<Row> rows =
          Row.of("hppc", subject, samples).stream().filter(row -> row.get("current") < 0).toList();
      assertThat(rows).hasSameSizeAs(expected);
      double worst = 0;
      for (int i = 0; i < rows.size(); i++) {
        String[] answer = expected.get(i);
        Row row =
            rows.get(i)
                .has("start", Double.parseDouble(answer[1]))
                .has("rest_voltage", Double.parseDouble(answer[3]));
        if (Boolean.parseBoolean(answer[9])) {
          row.has("complete", 1);
          worst =
              Math.max(worst, Math.abs(1000 * row.get("r10") / Double.parseDouble(answer[8]) - 1));
        } else {
          row.has("complete", 0).lacks("r0", "r10", "r_end", "discharge_power");
        }
      }
      System.out.printf(
          Locale.ROOT, "%s: %d pulses, r10 within %.4f %%%n", file, rows.size(), 100 * worst);
      assertThat(worst).isLessThan(0.01);
    }
  }

  // The cyclers' own counters from answers.json: discharge, less what regeneration put back.
  @ParameterizedTest
  @CsvSource({
    "panasonic-18650pf/25C_1c_discharge.csv, 2.79826, 1",
    "panasonic-18650pf/25C_1c_discharge_aged.csv, 2.43406, 1",
    "panasonic-18650pf/25C_c20.csv, 2.99732, 1",
    "panasonic-18650pf/25C_hppc.csv, 2.7728, 1",
    "panasonic-18650pf/25C_us06.csv, 2.58596, 1",
    "lg-18650hg2/25C_1c_discharge.csv, 2.72639, 1",
    "lg-18650hg2/25C_hppc.csv, 2.77441, 1",
    "lg-18650hg2/25C_us06.csv, 2.59013, 1",
    "lg-18650hg2/25C_la92.csv, 2.59026, 0"
  })
  void eachLogIsOneDischargeOfWhatTheCyclerCounted(String file, double ampHours, int complete)
      throws IOException {
    List<Row> rows = Row.of("capacity", rated(file), samples(file));
    assertThat(rows).hasSize(1);
    rows.get(0)
        .has("discharge", ampHours * 3600, ampHours * 3.6)
        .has("complete", complete)
        .lacks("coulombic_efficiency");
  }

  @ParameterizedTest
  @ValueSource(strings = {"panasonic-18650pf/25C_c20.csv", "lg-18650hg2/25C_c20.csv"})
  void theSlowCurveRisesAndChargeLiesAboveDischarge(String file) throws IOException {
    List<Row> rows =
        Row.of("ocv", rated(file), samples(file)).stream()
            .filter(row -> !Double.isNaN(row.get("voltage")))
            .toList();
    assertThat(rows).hasSizeGreaterThan(80).allMatch(row -> row.get("gap") > 0);
    assertThat(Row.column(rows, "voltage")).isSorted();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "panasonic-18650pf/25C_hppc.csv",
        "lg-18650hg2/25C_hppc.csv",
        "lg-18650hg2/25C_us06.csv",
        "lg-18650hg2/25C_la92.csv"
      })
  void otherProceduresGiveNoIsoResistanceAndNoSlowCurve(String file) throws IOException {
    List<double[]> samples = samples(file);
    Row.of("iso12405", rated(file), samples).forEach(row -> row.lacks("resistance"));
    assertThat(Row.of("ocv", rated(file), samples)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "panasonic-18650pf/25C_us06.csv",
        "lg-18650hg2/25C_us06.csv",
        "lg-18650hg2/25C_la92.csv"
      })
  void aDriveCycleGivesNoPulseResistance(String file) throws IOException {
    Row.of("hppc", rated(file), samples(file)).forEach(row -> row.lacks("r_end"));
  }

  @Test
  void everyLongRestOfTheLgTestBeforeAPulseEndsAtItsReferenceVoltage() throws IOException {
    String file = "lg-18650hg2/25C_hppc.csv";
    List<Row> rests = Row.of("rests", rated(file), samples(file));
    for (String[] answer :
        fields("pulses.csv").stream().filter(row -> row[0].equals(file)).skip(1).toList()) {
      double endSeconds = Double.parseDouble(answer[1]);
      assertThat(rests)
          .filteredOn(row -> Math.abs(row.get("start") + row.get("duration") - endSeconds) < 0.001)
          .singleElement()
          .satisfies(row -> row.has("voltage", Double.parseDouble(answer[3])));
    }
  }
}
