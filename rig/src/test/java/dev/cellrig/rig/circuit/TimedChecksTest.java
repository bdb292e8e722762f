package dev.cellrig.rig.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * In each run the voltage is 3.5 V for 1 s, and then falls from 3.3 V by 0.2 V more, as 1 − e^(−t/1
 * s), until 4 s.
 */
class TimedChecksTest {
  private static final String STEPS =
      "- Rest for 1 s\n- {load: 4 A, for: 3 s, tag: load}\n- Rest for 1 s";

  private final Lab lab;

  TimedChecksTest(@TempDir Path folder) {
    lab = new Lab(folder);
    lab.device(
        LinearCell.with("rc: [{ r: 50 mΩ, tau: 1 s }]")
            .replace("capacity: 1 Ah", "capacity: 1000 Ah"));
  }

  private Ran check(String steps, String check) {
    return lab.run(Strings.scenario(steps, "- " + check));
  }

  @Test
  void aResponseIsTheFirstRowThatShowsItWithThatRowsIntervalAsResolution() {
    // It crosses 3.2 V at ln 2 = 0.693 s.
    Ran run = check(STEPS, "{expect: voltage <= 3.2 V, after: load, within: 1 s}");
    assertThat(
            List.of(
                run.result("/checks/0/value"),
                run.result("/checks/0/resolution_s"),
                run.result("/checks/0/at_s")))
        .containsExactly("0.7", "0.1", "1.7");
    String result = run.text("result.json");
    assertThat(lab.report(run).text("result.json")).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {expect: voltage <= 3.2 V, after: load, within: 0.7 s}            | PASS         | came 700 ms after load
      {expect: voltage <= 3.2 V, after: load, within: 0.65 s}           | INCONCLUSIVE | too coarse
      {expect: voltage <= 3.2 V, after: load, within: 0.6 s}            | FAIL         | limit is 600 ms
      {expect: voltage <= 3.2 V, after: current < -1 A, within: 0.7 s}  | PASS         | resolution of 200 ms
      {expect: voltage <= 3 V, after: load, within: 1 s}                | FAIL         | had not come
      {expect: voltage <= 3 V, after: load, within: 1 min}              | INCONCLUSIVE | had not come
      {expect: voltage <= 4 V, after: load, within: 1 s}                | INCONCLUSIVE | already held
      {expect: voltage <= 3.2 V, after: current > 1 A, within: 1 s}     | INCONCLUSIVE | never came
      {always: voltage >= 3.1 V}                                        | PASS         | at 4 s
      {always: voltage >= 3.2 V}                                        | FAIL         | first failed at 1.7 s
      {always: voltage >= 3.2 V, after: load, for: 0.6 s}               | PASS         | at 1.6 s
      {always: voltage >= 3.2 V, after: load, for: 0.65 s}              | FAIL         | first failed at 1.7 s
      {always: voltage >= 3.2 V, after: load, from: 3.1 s}              | PASS         | at 4.1 s
      {always: voltage >= 3 V, after: load, for: 1 min}                 | INCONCLUSIVE | ends before its window
      {always: voltage >= 3 V, after: load, from: 1 min}                | INCONCLUSIVE | no samples
      {always: voltage >= 3 V, after: current > 1 A}                    | INCONCLUSIVE | never came
      {always: current < -1 A, during: load}                            | PASS         | nearest
      {always: current == 0 or voltage < 3.2 V}                         | FAIL         | first failed at 1.1 s
      {always: voltage > 3 V and voltage < 3.5 V}                       | FAIL         | first failed at 0 s
      {always: voltage * current / current > 3 V}                       | INCONCLUSIVE | no value at 0 s
      {trip: undervoltage}                                              | FAIL         | had not come
      """)
  void eachVerdictFollowsFromTheRows(String check, String verdict, String message) {
    Ran run = check(STEPS, check);
    assertThat(run.result("/verdict")).isEqualTo(verdict);
    assertThat(run.result("/checks/0/message")).contains(message);
  }

  @Test
  void theSlowestOfSeveralResponsesDecides() {
    Ran run =
        check(
            "- for_each: {amps: [5 A, 4 A, 5.5 A]}\n  steps: [Rest for 20 s, {load: $amps, for: 2 s, tag: load}]",
            "{expect: voltage <= 3.2 V, after: load, within: 1 s}");
    assertThat(run.result("/checks/0/value")).isEqualTo("0.7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {trip: overcurrent, after: short, within: 0.1 s} | 0
      {trip: overcurrent}                              | 0
      {trip: overheat}                                 | 1
      {trip: overcurrent, after: later}                | 1
      max(voltage) < 9 V                               | 1
      """)
  void theRigsOwnTripPassesOnlyWhereItIsExpected(String check, int exit) {
    Ran run =
        check(
            "- Rest for 1 s\n- {fault: external_short, name: short, resistance: 0.4 Ω, for: 1 s}\n- {do: Rest for 1 s, tag: later}",
            check);
    assertThat(List.of(run.exit(), lab.report(run).exit())).containsOnly(exit);
  }

  @Test
  void anExpectedTripDoesNotExcuseAnObservationThatWasNeverAsked() {
    Ran run =
        check(
            "- {fault: external_short, resistance: 0.4 Ω, for: 1 s}\n- ask: No fire?",
            "{trip: overcurrent}");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("might never be asked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {expect: voltage < 3 V, within: 1 s}                   | say both
      {expect: min(voltage) < 3 V, after: load, within: 1 s} | sums up a whole run
      {expect: voltage < 3 V, after: lod, within: 1 s}       | did you mean "load"
      {always: voltage < 3 V, within: 1 s}                   | does not go with
      {trip: bms.overvoltage}                                | unknown value
      """)
  void anUnclearCheckIsRefused(String check, String cause) {
    Ran run = check(STEPS, check);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
