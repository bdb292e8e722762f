package dev.cellrig.drivers.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Mode;
import dev.cellrig.drivers.profile.Profiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of failure that have been reported against other programs. */
@Isolated("It changes the default locale")
@Timeout(30)
class KnownFailuresTest {
  private static final String TEXT_METER =
      """
      kind: meter
      protocol: scpi
      link: { timeout: 5 s }
      accuracy: { voltage: 1 mV, current: 1 mA, temperature: 1 K }
      points:
        voltage: { query: "V?", scale: 1 V }
        current: { query: "I?", scale: -1 mA }
        temperature: { query: "T?", scale: 1 K, field: 2 }
        level: { command: "LEVEL {}", scale: 1 mV, decimals: 2 }
      """;

  @TempDir Path folder;

  private InstrumentProfile modbusMeter(String... points) throws IOException {
    return Profiles.of(
        folder,
        "kind: meter\nprotocol: modbus\nlink: { timeout: 5 s }\naccuracy: { voltage: 1 mV }\npoints:\n  "
            + String.join("\n  ", points));
  }

  // https://github.com/pymodbus-dev/pymodbus/issues/2147
  @ParameterizedTest
  @CsvSource({
    "holding, 03, 02 0001",
    "input, 04, 02 0001",
    "coil, 01, 01 01",
    "discrete, 02, 01 01"
  })
  void anAddressGoesOnTheWireAsWrittenAndNeverAsItsNeighbour(
      String table, String function, String one) throws IOException {
    for (String address : List.of("0000", "0001", "00FF", "0100", "FFFF")) {
      try (Transcript peer =
          new Transcript(
              modbusMeter("it: { " + table + ": " + Integer.parseInt(address, 16) + " }"), 1)) {
        peer.expect(
            "01 %s %s 0001 crc -> 01 %s %s crc".formatted(function, address, function, one));
        assertThat(peer.read("it")).containsExactly(1.0);
      }
    }
  }

  @Test
  void aServerThatCountsFromOneFailsTheIdentity() throws IOException {
    try (Transcript ea = new Transcript(Profiles.shipped("ea-psb"), 1)) {
      // "PSB 10010-40", and 10 V, 40 A and 400 W as floats, each one register late.
      ea.expect(
          "01 03 0001 0014 crc -> 01 03 28 4220 3130 3031 302D 3430" + " 0000".repeat(15) + " crc");
      ea.expect("01 03 0079 0006 crc -> 01 03 0C 0000 4220 0000 43C8 0000 0000 crc");
      assertThat(ea.instrument().identify().join().mismatches()).hasSize(4);
    }
  }

  // https://github.com/pymodbus-dev/pymodbus/issues/2675
  @ParameterizedTest
  @CsvSource({
    "f32, high_first, 3FC0 0000, C020 0000, 4780 0080, 1.5, -2.5",
    "f32, low_first,  0000 3FC0, 0000 C020, 0080 4780, 1.5, -2.5",
    "i32, high_first, 0000 0007, FFFF FFFE, 0001 0001, 7, -2",
    "i32, low_first,  0007 0000, FFFE FFFF, 0001 0001, 7, -2",
    "u32, high_first, 0000 0007, FFFF FFFE, 0001 0001, 7, 4294967294",
    "u32, low_first,  0007 0000, FFFE FFFF, 0001 0001, 7, 4294967294"
  })
  void wordOrderSwapsWithinEachValueAndNeverTheValuesOfABlock(
      String type, String order, String a, String b, String c, double first, double second)
      throws IOException {
    String coding = ", type: " + type + ", word_order: " + order + " }";
    try (Transcript peer =
        new Transcript(
            modbusMeter(
                "a: { holding: 10" + coding,
                "b: { holding: 12" + coding,
                "short: { holding: 14 }",
                "c: { holding: 15" + coding),
            1)) {
      peer.expect("01 03 000A 0007 crc -> 01 03 0E %s %s 0009 %s crc".formatted(a, b, c));
      assertThat(peer.read("c", "a", "short", "b")).containsExactly(65_537.0, first, 9.0, second);
      peer.expect("01 10 000C 0002 04 " + b + " crc -> 01 10 000C 0002 crc");
      peer.write("b", second);
    }
  }

  // https://github.com/EEVengers/ThunderScope/issues/251
  @ParameterizedTest
  @ValueSource(strings = {"nl-NL", "de-DE", "fr-FR", "tr-TR", "ar-EG", "fa-IR", "sv-SE", "en-US"})
  void numbersOnTheWireAreTheSameInEveryLocale(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try (Transcript peer = new Transcript(Profiles.of(folder, TEXT_METER), 1)) {
      peer.expect(
          "'LEVEL -1234.50<LF>'\n'V?<LF>' -> '1.234<LF>'\n'I?<LF>' -> '+2.5E+03<LF>'\n'T?<LF>' -> '1,-20.5<LF>'");
      peer.write("level", -1.2345);
      assertThat(peer.read("voltage", "current", "temperature"))
          .containsExactly(1.234, -2.5, -20.5);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,2",
        "1.234,5",
        "1,234.5",
        "1 234",
        "4.2V",
        "4.2d",
        "0x10",
        "NaN",
        "Infinity",
        "-",
        "4.24.2"
      })
  void whatIsNotPlainlyANumberIsNoReading(String reply) throws IOException {
    try (Transcript peer = new Transcript(Profiles.of(folder, TEXT_METER), 1)) {
      peer.expect("'V?<LF>' -> '" + reply + "<LF>'");
      assertThatThrownBy(peer.instrument("voltage").measure()::join)
          .hasMessageContaining("no value of voltage");
    }
  }

  // https://github.com/microsoft/Qcodes/pull/1929
  @ParameterizedTest
  @ValueSource(
      strings = {
        "+9.90000000E+37",
        "-9.90000000E+37",
        "9.91E37",
        "9.9e+037",
        "99000000000000000000000000000000000000",
        "1E999"
      })
  void anOverloadIsAFaultForEveryQuantityWhateverItsScale(String reply) throws IOException {
    try (Transcript peer = new Transcript(Profiles.of(folder, TEXT_METER), 1)) {
      peer.expect(
          "'V?<LF>' -> 'X<LF>'\n'I?<LF>' -> 'X<LF>'\n'T?<LF>' -> '1,X<LF>'".replace("X", reply));
      for (String quantity : List.of("voltage", "current", "temperature")) {
        Measurement read = peer.instrument(quantity).measure().join();
        assertThat(read.fault().orElseThrow()).contains(quantity + " reading is not valid");
        assertThat(List.of(read.volts(), read.amps(), read.celsius()))
            .allMatch(value -> value.isNaN());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"7E94 F56A", "FE94 F56A", "7F80 0000", "7FC0 0000"})
  void soIsAFloatRegisterThatHoldsNoNumber(String words) throws IOException {
    try (Transcript peer =
        new Transcript(modbusMeter("voltage: { holding: 0, type: f32, scale: 1 V }"), 1)) {
      peer.expect("01 03 0000 0002 crc -> 01 03 04 " + words + " crc");
      assertThat(peer.instrument("voltage").measure().join().fault()).isPresent();
    }
  }

  // https://github.com/sigrokproject/libsigrok/pull/210
  @Test
  void anInstrumentThatIgnoresAQueryNeverReadsAsZero() throws IOException {
    try (Transcript korad =
        new Transcript(
            Profiles.of(folder, "extends: korad-ka3005p\nlink: { gap: 1 ms, timeout: 20 ms }"),
            1)) {
      korad.expect("'IOUT1?'\n".repeat(3));
      assertThatThrownBy(korad.instrument("current").measure()::join)
          .hasMessageContaining("no reply");
    }
  }

  @ParameterizedTest
  @CsvSource({"00.00, 1.500, set_voltage", "04.20, 0.000, set_current", "04.20, 1.500, output"})
  void whicheverSettingItIgnoresIsCaught(String volts, String amps, String ignored)
      throws IOException {
    try (Transcript korad =
        new Transcript(
            Profiles.of(folder, "extends: korad-ka3005p\nlink: { gap: 1 ms, timeout: 5 s }"), 1)) {
      korad.expect(
          "'VSET1:04.20'\n'ISET1:1.500'\n'VSET1?' -> '" + volts + "'\n'ISET1?' -> '" + amps + "'");
      korad.expect(ignored.equals("output") ? "'OUT1'\n'STATUS?' -> 01" : "");
      assertThatThrownBy(korad.instrument().apply(new Setpoint(Mode.CHARGE, 1.5, 4.2, 1.5))::join)
          .hasMessageContaining(ignored + " was set to");
    }
  }

  /** A least time, which no slowness of the machine can break. */
  @Test
  void theGapsAreKeptEvenWhenSwitchingOff() throws IOException {
    try (Transcript korad =
        new Transcript(
            Profiles.of(
                folder, "extends: korad-ka3005p\nlink: { setting_gap: 200 ms, timeout: 5 s }"),
            1)) {
      korad.expect("'OUT0'\n'STATUS?' -> 01\n'IOUT1?' -> '0.000'");
      long start = System.nanoTime();
      korad.instrument().switchOff(start).join();
      assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo((200 + 80) * 1_000_000L);
    }
  }
}
