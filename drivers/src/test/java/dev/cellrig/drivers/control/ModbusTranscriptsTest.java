package dev.cellrig.drivers.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Mode;
import dev.cellrig.drivers.profile.Profiles;
import dev.cellrig.drivers.profile.Rating;
import dev.cellrig.scenarios.ratings.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A frame that is written out with its CRC is a published one, or was calculated elsewhere. */
@Timeout(30)
class ModbusTranscriptsTest {
  private static final Limits CELL = new Limits(2.8, 4.25, 4, 10, -20, 60);

  private static long now() {
    return System.nanoTime();
  }

  @Test
  void anEaIsProtectedSetReadBackAndOnlyThenSwitchedOn() throws IOException {
    try (Transcript ea = new Transcript(Profiles.shipped("ea-psb"), 1)) {
      Instrument it = ea.instrument("voltage", "current");
      // Of 10 V and 40 A, with 52428 for 100 %: 4.25 V is 570A, 4 A is 147B and 10 A is 3333.
      ea.expect(
          """
          01 05 01 92 FF 00 2C 2B -> echo
          01 05 0195 0000 crc -> echo
          01 01 0195 0001 crc -> 01 01 01 00 crc
          01 05 019B FF00 crc -> echo
          01 05 01A9 0000 crc -> echo
          01 06 0226 570A crc -> echo
          01 06 0229 147B crc -> echo
          01 06 0239 3333 crc -> echo
          01 01 01A9 0001 crc -> 01 01 01 00 crc
          01 03 0226 0001 crc -> 01 03 02 570A crc
          01 03 0229 0001 crc -> 01 03 02 147B crc
          01 03 0239 0001 crc -> 01 03 02 3333 crc
          """);
      assertThat(it.prepare(CELL).join()).isEmpty();
      ea.expect(
          """
          01 06 01F3 0000 crc -> echo
          01 06 01F4 5604 crc -> echo
          01 06 01 F5 66 66 33 8E -> echo
          01 06 01F6 CCCC crc -> echo
          01 03 01F3 0004 crc -> 01 03 08 0000 5604 6666 CCCC crc
          01 05 0195 FF00 crc -> echo
          01 01 0195 0001 crc -> 01 01 01 01 crc
          """);
      it.apply(new Setpoint(Mode.CHARGE, 20, 4.2, 20)).join();
      ea.expect("01 03 01F9 0004 crc -> 01 03 08 0000 1483 6666 3333 crc");
      Measurement sinking = it.measure().join();
      assertThat(sinking.volts()).isCloseTo(5, within(1e-9));
      assertThat(sinking.amps()).isCloseTo(-10, within(1e-9));
      ea.expect("01 05 01 92 00 00 6D DB -> echo");
      it.release().join();
    }
  }

  @Test
  void anEasPublishedReadingsDecode() throws IOException {
    try (Transcript ea =
        new Transcript(
            Profiles.shipped("ea-psi", new Rating(80, 170, 5000, Double.NaN, Double.NaN)), 1)) {
      ea.expect(
          """
          01 03 01 FB 00 03 75 C6 -> 01 03 06 26 20 0C 9B 09 1B 93 50
          01 03 00 79 00 02 15 D2 -> 01 03 04 42 A0 00 00 EE 69
          01 03 01 F9 00 02 15 C6 -> 01 03 04 00 00 04 83 B9 52
          """);
      List<Double> read = ea.read("voltage", "current", "power");
      assertThat(read.get(0)).isCloseTo(80.0 * 0x2620 / 52428, within(1e-9));
      assertThat(read.get(1)).isCloseTo(170.0 * 0x0C9B / 52428, within(1e-9));
      assertThat(read.get(2)).isCloseTo(5000.0 * 0x091B / 52428, within(1e-9));
      assertThat(ea.read("nominal_voltage")).containsExactly(80.0);
      Measurement status = ea.instrument().measure().join();
      assertThat(status.on()).isTrue();
      assertThat(status.fault()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"01 85 07 03 52, access denied", "01 85 17 02 9E, local"})
  void anEaThatWithholdsControlIsNotSetUp(String reply, String cause) throws IOException {
    try (Transcript ea = new Transcript(Profiles.shipped("ea-psb"), 1)) {
      ea.expect("01 05 01 92 FF 00 2C 2B -> " + reply);
      assertThatThrownBy(ea.instrument().prepare(CELL)::join)
          .hasMessageContaining("refused remote")
          .hasMessageContaining(cause);
    }
  }

  @Test
  void anEaAtUnitZeroThatHasLostRemoteControlIsTakenBackAndSwitchedOff() throws IOException {
    try (Transcript ea = new Transcript(Profiles.shipped("ea-psb"), 0)) {
      ea.expect(
          """
          00 05 01 95 00 00 DD CB -> 00 85 07 crc
          00 01 0195 0001 crc -> 00 01 02 FF00 crc
          00 05 01 92 FF 00 2D FA -> echo
          00 05 01 95 00 00 DD CB -> echo
          00 01 0195 0001 crc -> 00 01 02 0000 crc
          00 03 01F9 0004 crc -> 00 03 08 0000 0003 6666 0000 crc
          """);
      assertThat(ea.instrument().switchOff(now() + 10_000_000_000L).join()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"0083 6666 0000, still reads as on", "0003 6666 3333, its current as 10 A"})
  void anEaWhoseCoilSaysOffIsNotBelievedAgainstItsStatusOrCurrent(String status, String cause)
      throws IOException {
    try (Transcript ea = new Transcript(Profiles.shipped("ea-psb"), 0)) {
      ea.expect("00 05 01 95 00 00 DD CB -> echo\n00 01 0195 0001 crc -> 00 01 02 0000 crc");
      ea.expect("00 03 01F9 0004 crc -> 00 03 08 0000 " + status + " crc");
      assertThatThrownBy(ea.instrument().switchOff(now())::join).hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @CsvSource({"riden-rd6006, 05DC", "riden-rd6018, 0096"})
  void aRidenIsWrittenWithFunctionSixteenInItsOwnScale(String name, String amps)
      throws IOException {
    try (Transcript riden = new Transcript(Profiles.shipped(name), 1)) {
      Instrument it = riden.instrument("voltage", "current");
      riden.expect(
          """
          01 10 00 08 00 01 02 01 A4 A7 33 -> 01 10 0008 0001 crc
          01 10 0009 0001 02 AMPS crc -> 01 10 0009 0001 crc
          01 03 0008 0002 crc -> 01 03 04 01A4 AMPS crc
          01 10 0012 0001 02 0001 crc -> 01 10 0012 0001 crc
          01 03 0012 0001 crc -> 01 03 02 0001 crc
          01 03 00 0A 00 02 E4 09 -> 01 03 04 0172 AMPS crc
          01 10 00 12 00 01 02 00 00 A5 22 -> 01 10 0012 0001 crc
          01 03 0012 0001 crc -> 01 03 02 0000 crc
          01 03 000B 0001 crc -> 01 03 02 0000 crc
          """
              .replace("AMPS", amps));
      it.apply(new Setpoint(Mode.CHARGE, 1.5, 4.2, 1.5)).join();
      List<Double> read = riden.read("voltage", "current");
      assertThat(read.get(0)).isCloseTo(3.7, within(1e-9));
      assertThat(read.get(1)).isCloseTo(1.5, within(1e-9));
      it.switchOff(now()).join();
    }
  }

  @Test
  void anF4TakesSignedTenths() throws IOException {
    try (Transcript f4 = new Transcript(Profiles.shipped("watlow-f4"), 1)) {
      Instrument it = f4.instrument("temperature");
      f4.expect(
          """
          01 06 01 2C FF 38 09 DD -> echo
          01 03 012C 0001 crc -> 01 03 02 FF38 crc
          01 03 00 64 00 01 C5 D5 -> 01 03 02 FF9C crc
          01 03 0064 0002 crc -> 01 03 04 00FA 0001 crc
          01 06 01 2C 00 FA C9 BC -> echo
          01 03 012C 0001 crc -> 01 03 02 00FA crc
          """);
      it.apply(Setpoint.temperature(-20)).join();
      assertThat(f4.read("temperature")).containsExactly(-10.0);
      assertThat(it.measure().join().fault()).contains("it reports a fault of its sensor");
      it.switchOff(now()).join();
    }
  }

  @ParameterizedTest
  @CsvSource({"0000, 0001, decimals 0 and not 1", "0001, 0000, units fahrenheit and not celsius"})
  void anF4WithOtherDecimalsOrUnitsIsRefused(String decimals, String units, String cause)
      throws IOException {
    try (Transcript f4 = new Transcript(Profiles.shipped("watlow-f4"), 1)) {
      f4.expect(
          "01 03 025E 0001 crc -> 01 03 02 "
              + decimals
              + " crc\n01 03 0385 0001 crc -> 01 03 02 "
              + units
              + " crc");
      assertThat(f4.instrument().identify().join().mismatches())
          .singleElement()
          .asString()
          .contains(cause);
    }
  }

  @Test
  void anF4tTakesFloatsLowWordFirst() throws IOException {
    try (Transcript f4t = new Transcript(Profiles.shipped("watlow-f4t"), 1)) {
      f4t.expect(
          """
          01 10 0A DE 00 02 04 00 00 41 C8 30 19 -> 01 10 0ADE 0002 crc
          01 03 0ADE 0002 crc -> 01 03 04 0000 41C8 crc
          01 03 6BC2 0002 crc -> 01 03 04 0000 C1A4 crc
          """);
      Instrument it = f4t.instrument("temperature");
      it.apply(Setpoint.temperature(25)).join();
      assertThat(it.measure().join().celsius()).isEqualTo(-20.5);
    }
  }

  @Test
  void aRelayThatEchoesWithoutObeyingIsNotConfirmed() throws IOException {
    try (Transcript board = new Transcript(Profiles.shipped("waveshare-relay"), 1)) {
      Instrument it = board.instrument();
      board.expect(
          """
          01 03 1000 0001 crc -> 01 03 02 0001 crc
          01 03 1000 0001 crc -> 01 03 02 0001 crc
          01 05 00 00 FF 00 8C 3A -> 01 85 03 02 91
          01 05 00 00 FF 00 8C 3A -> echo
          01 01 0000 0001 crc -> 01 01 01 01 crc
          01 05 00 00 00 00 CD CA -> echo
          01 01 0000 0001 crc -> 01 01 01 01 crc
          """);
      assertThat(it.identify().join().mismatches())
          .singleElement()
          .asString()
          .contains("follows its input");
      assertThatThrownBy(it.switchOn()::join).hasMessageContaining("value not allowed");
      it.switchOn().join();
      assertThatThrownBy(it.switchOff(now())::join).hasMessageContaining("reads back as 1");
    }
  }

  @Test
  void aRelayBoardWithNoInputsHasNoModeToCheck() throws IOException {
    try (Transcript board = new Transcript(Profiles.shipped("waveshare-relay"), 1)) {
      board.expect("01 03 1000 0001 crc -> 01 83 02 crc");
      assertThat(board.instrument().identify().join().mismatches()).isEmpty();
    }
  }

  @Test
  void aCoilWithAUnitTakesATimedPulse(@TempDir Path folder) throws IOException {
    InstrumentProfile profile =
        Profiles.of(
            folder,
            "extends: waveshare-relay\npoints: { pulse: { coil: 0x200, scale: 100 ms, read_back: false } }");
    try (Transcript board = new Transcript(profile, 1)) {
      board.expect("01 05 02 00 00 07 8D B0 -> echo");
      board.write("pulse", 0.7);
    }
  }
}
