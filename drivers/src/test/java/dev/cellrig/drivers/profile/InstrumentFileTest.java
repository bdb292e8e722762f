package dev.cellrig.drivers.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.drivers.instrument.Accuracy;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.ratings.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentFileTest {
  private static final String SUPPLY =
      """
      kind: supply
      protocol: modbus
      link: { timeout: 100 ms }
      rating: { voltage: 30 V, current: 5 A, power: 150 W }
      accuracy: { voltage: 10 mV, current: 5 mA }
      points:
        model: { holding: 0 }
        set_voltage: { holding: 1, scale: 10 mV }
        set_current: { holding: 2, scale: 1 mA }
        voltage: { input: 3, scale: 10 mV }
        current: { input: 4, scale: 1 mA }
        output: { coil: 5 }
      identity:
        model: { is: 7 }
      modes:
        charge: { set_voltage: voltage, set_current: current }
      switch_on: { output: true }
      safe: { output: false }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: supply            | kind: suply                     | 1:7   | did you mean "supply"?
          timeout: 100 ms         | timout: 100 ms                  | 3:9   | did you mean "timeout"?
          timeout: 100 ms         | timeout: 100                    | 3:18  | add the unit
          timeout: 100 ms         | timeout: 1 min                  | 3:18  | limit of 10 s
          voltage: 10 mV,         | voltage: 0 mV,                  | 5:22  | above zero
          { holding: 0 }          | { holding: 0, coil: 1 }         | 7:10  | under one of
          { holding: 0 }          | { holding: 65536 }              | 7:21  | from 0 to 65535
          { holding: 0 }          | { holding: $where }             | 7:21  | unknown parameter "where"
          { holding: 0 }          | { holding: 65535, type: f32 }   | 7:21  | past the last register
          1, scale: 10 mV         | 1, scale: 0 mV                  | 8:37  | scale of zero
          { input: 3, scale: 10 mV } | { input: 3 }                 | 7:3   | "voltage" must be readable
          { coil: 5 }             | { coil: 5, read_back: false }   | 7:3   | needs a readable point "output"
          { coil: 5 }             | { coil: 5, optional: true }     | 7:3   | cannot be optional
          { coil: 5 }             | { coil: 5, repeatable: false }  | 18:7  | must be repeatable
          { is: 7 }               | { contains: 7 }                 | 14:22 | for a point of type text
          { is: 7 }               | {}                              | 14:3  | needs an "identity"
          set_current: current }  | set_curent: current }           | 16:35 | did you mean "set_current"?
          set_current: current }  | set_current: voltage }          | 16:48 | takes a current
          set_current: current }  | current: current }              | 16:35 | cannot be written
          set_current: current }  | set_current: 1 A }              | 16:3  | must set its "current"
          set_voltage: voltage,   | ''                              | 16:3  | must set its "voltage"
          safe: { output: false } | ''                              | 1:1   | needs a "safe" state
          safe: { output: false } | safe: OUTP OFF                  | 18:7  | an order sets a point
          safe: { output: false } | safe: { output: true }          | 18:7  | must set "output" to false
          kind: supply            | extends: mine.yaml              | 1:10  | does one extend itself?
          """)
  void aSlipIsToldWithItsPlaceAndCause(String good, String bad, String place, String cause) {
    assertThat(SUPPLY).contains(good);
    assertThatThrownBy(() -> Profiles.of(folder, SUPPLY.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("mine.yaml:" + place + ": ")
        .hasMessageContaining(cause);
  }

  // https://github.com/pymodbus-dev/pymodbus/issues/1350
  @ParameterizedTest
  @CsvSource({
    "holding, 40001, 0",
    "holding, 49999, 9998",
    "holding, 400001, 0",
    "holding, 465536, 65535",
    "input, 30011, 10",
    "input, 300011, 10",
    "discrete, 10001, 0",
    "discrete, 100002, 1"
  })
  void aManualsNumberIsRefusedWithTheWiresAddress(String table, int number, int address) {
    assertThatThrownBy(
            () ->
                Profiles.of(
                    folder, SUPPLY.replace("{ holding: 0 }", "{ " + table + ": " + number + " }")))
        .hasMessageContaining("mine.yaml:7:")
        .hasMessageContaining("a manual's " + number + " is " + address + ";");
  }

  @Test
  void aHighAddressIsTakenInHexadecimal() throws IOException {
    Point model =
        Profiles.of(folder, SUPPLY.replace("holding: 0 ", "holding: 0x9C41 "))
            .point("model")
            .orElseThrow();
    assertThat(((Access.Registers) model.access()).address()).isEqualTo(40_001);
  }

  @Test
  void aFamilysProfileNeedsARating() {
    assertThatThrownBy(() -> Profiles.shipped("ea-psb", Rating.NONE))
        .hasMessageContaining("serves several models");
  }

  @Test
  void anExtensionReplacesAndRemovesEntries() throws IOException {
    InstrumentProfile mine =
        Profiles.of(
            folder,
            "extends: riden-rd6006\nparams: { milliamps: 5 }\nlink: { baud: 9600 }\nalarms: { overcurrent: }");
    assertThat(mine.point("current").orElseThrow().coding().scale())
        .isCloseTo(0.005, within(1e-12));
    assertThat(mine.link().defaults().baud()).isEqualTo(9600);
    assertThat(mine.link().pacing().timeoutMicros()).isEqualTo(500_000);
    assertThat(mine.alarms().keySet()).extracting(Point::name).containsExactly("overvoltage");
  }

  @Test
  void accuracyHoldsUpToTheDevicesLimitsOrElseTheRating() {
    Source riden = Library.INSTRUMENTS.entry("riden-rd6006").orElseThrow();
    Accuracy onACell =
        Profiles.read(riden, Rating.NONE, Optional.of(new Limits(2.8, 4.25, 4, 10, 0, 60)))
            .accuracy();
    assertThat(onACell.volts()).isCloseTo(0.003 * 4.25 + 0.03, within(1e-12));
    assertThat(onACell.amps()).isCloseTo(0.005 * 6 + 0.005, within(1e-12));
    assertThat(Profiles.shipped("riden-rd6006").accuracy().volts())
        .isCloseTo(0.003 * 60 + 0.03, within(1e-12));
  }

  @Test
  void everyShippedProfileAdmitsWhatIsUnverifiedAndIsInTheManual() throws IOException {
    String manual = manual();
    for (Library.Entry entry : Library.INSTRUMENTS.entries()) {
      InstrumentProfile profile = Profiles.shipped(entry.name());
      assertThat(profile.unverified()).as(entry.name()).isNotEmpty();
      assertThat(profile.identity()).as(entry.name()).isNotEmpty();
      assertThat(manual).contains("| `" + entry.name() + "`");
    }
  }

  @Test
  void theManualsProfilesAreSound() throws IOException {
    List<String> blocks =
        Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
            .matcher(manual())
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    for (String block : blocks) {
      assertThat(block).startsWith("profile: " + Profiles.of(folder, block).name());
    }
  }

  private static String manual() throws IOException {
    return Files.readString(Path.of(System.getProperty("cellrig.root"), "docs", "instruments.md"));
  }
}
