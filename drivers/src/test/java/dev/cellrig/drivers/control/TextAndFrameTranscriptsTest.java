package dev.cellrig.drivers.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Mode;
import dev.cellrig.drivers.profile.Profiles;
import dev.cellrig.scenarios.ratings.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(30)
class TextAndFrameTranscriptsTest {
  private static final Limits CELL = new Limits(2.8, 4.25, 4, 10, -20, 60);

  @Test
  void aBk8500SpeaksInLittleEndianFramesAndMayLackTheBackstop() throws IOException {
    try (Transcript load = new Transcript(Profiles.shipped("bk-8500"), 0)) {
      Instrument it = load.instrument("voltage", "current");
      load.expect(
          """
          AA 00 20 01 … CB -> AA 00 12 80 … 3C
          AA 00 21 00 … CB -> AA 00 12 80 … 3C
          AA 00 5F … 09 -> AA 00 5F 100E0000 00000000 00000000 04 … sum
          AA 00 22 9A10 … sum -> AA 00 12 80 … 3C
          AA 00 24 A08601 … sum -> AA 00 12 80 … 3C
          AA 00 10 F00A … sum -> AA 00 12 B0 … sum
          AA 00 0E 00 … sum -> AA 00 12 B0 … sum
          AA 00 23 … sum -> AA 00 23 9A10 … sum
          AA 00 25 … sum -> AA 00 25 A08601 … sum
          AA 00 28 00 … sum -> AA 00 12 80 … 3C
          AA 00 2A 10 27 … 0B -> AA 00 12 80 … 3C
          AA 00 29 … sum -> AA 00 29 00 … sum
          AA 00 2B … sum -> AA 00 2B 1027 … sum
          AA 00 21 01 … sum -> AA 00 12 80 … 3C
          AA 00 5F … 09 -> AA 00 5F 100E0000 10270000 100E0000 0C 4000 … sum
          AA 00 5F … 09 -> AA 00 5F 100E0000 10270000 100E0000 0C 5000 … sum
          """);
      assertThat(it.prepare(CELL).join()).hasSize(2).first().asString().contains("on_voltage");
      it.apply(new Setpoint(Mode.DISCHARGE, 1, 2.9, 1)).join();
      Measurement read = it.measure().join();
      assertThat(read.volts()).isCloseTo(3.6, within(1e-9));
      assertThat(read.amps()).isCloseTo(-1, within(1e-9));
      assertThat(read.on()).isTrue();
      assertThat(read.fault()).contains("it reports that it is too hot");
    }
  }

  @Test
  void aKoradTakesPaddedNumbersAndItsSixthByteIsDropped() throws IOException {
    try (Transcript korad = new Transcript(Profiles.shipped("korad-ka3005p"), 1)) {
      Instrument it = korad.instrument("voltage", "current");
      korad.expect(
          """
          '*IDN?' -> 'KORADKA3005PV2.0'
          'VSET1:04.20'
          'ISET1:1.500'
          'VSET1?' -> '04.20'
          'ISET1?' -> '1.500K'
          'OUT1'
          'STATUS?' -> 40
          'VOUT1?' -> '03.71'
          'IOUT1?' -> '1.499'
          'STATUS?' -> 41
          'OUT0'
          'STATUS?' -> 01
          'IOUT1?' -> '0.000'
          """);
      assertThat(it.identify().join().mismatches()).isEmpty();
      it.apply(new Setpoint(Mode.CHARGE, 1.5, 4.2, 1.5)).join();
      assertThat(it.measure().join())
          .isEqualTo(new Measurement(3.71, 1.499, Double.NaN, true, Optional.empty()));
      it.switchOff(System.nanoTime()).join();
    }
  }

  @Test
  void aSiglentThatClampsSilentlyIsNeverSwitchedOn() throws IOException {
    try (Transcript load = new Transcript(Profiles.shipped("siglent-sdl1000x"), 1)) {
      load.expect(
          """
          ':FUNC CURR<LF>'
          '*OPC?<LF>' -> '1<LF>'
          ':CURR:IRANG 30<LF>'
          '*OPC?<LF>' -> '1<LF>'
          ':CURR 9.000<LF>'
          '*OPC?<LF>' -> '1<LF>'
          ':FUNC?<LF>' -> 'CURRENT<LF>'
          ':CURR:IRANG?<LF>' -> '30<LF>'
          ':CURR?<LF>' -> '5.000000<LF>'
          """);
      assertThatThrownBy(load.instrument().apply(new Setpoint(Mode.DISCHARGE, 9, 2.9, 9))::join)
          .hasMessageContaining("set_current was set to 9 A, but reads back as 5 A");
    }
  }

  @Test
  void aRigolsStrayZeroChangesNoReading() throws IOException {
    try (Transcript load = new Transcript(Profiles.shipped("rigol-dl3021"), 1)) {
      load.expect(
          """
          ':MEAS:VOLT?<LF>' -> '3.600000<LF>0'
          ':MEAS:CURR?<LF>' -> '0.000067<LF>0'
          ':SOUR:INP:STAT?<LF>' -> '1<LF>'
          ':STAT:QUES:COND?<LF>' -> '16384<LF>'
          """);
      assertThat(load.instrument("voltage", "current").measure().join())
          .isEqualTo(new Measurement(3.6, -0.000067, Double.NaN, true, Optional.empty()));
    }
  }

  @Test
  void oldErrorsAreDroppedAndAnOptionalPointMayBeUnknown(@TempDir Path folder) throws IOException {
    InstrumentProfile meter =
        Profiles.of(
            folder,
            """
            kind: meter
            protocol: scpi
            link: { timeout: 5 s }
            points:
              filter: { query: "FILT?", command: "FILT {}", decimals: 0, optional: true }
            setup: [{ filter: 2 }, ZERO]
            errors: { query: "SYST:ERR?" }
            """);
    try (Transcript peer = new Transcript(meter, 1)) {
      String script =
          """
          'SYST:ERR?<LF>' -> '-222, Data out of range<LF><LF>'
          'SYST:ERR?<LF>' -> '+0, No error<LF>'
          'SYST:ERR?<LF>' -> '+0, No error<LF>'
          'FILT 2<LF>'
          'SYST:ERR?<LF>' -> '-113, Undefined header<LF><LF>'
          'ZERO<LF>'
          """;
      peer.expect(script + "'SYST:ERR?<LF>' -> '+0, No error<LF>'");
      assertThat(peer.instrument().prepare(CELL).join())
          .singleElement()
          .asString()
          .contains("filter", "-113");
      peer.expect(script + "'SYST:ERR?<LF>' -> '-221, Settings conflict<LF><LF>'");
      assertThatThrownBy(peer.instrument().prepare(CELL)::join).hasMessageContaining("-221");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bk-8600 | B&K PRECISION, 8600, 600150010677510002, 1.32-1.37 | 0",
        "bk-8600 | B&K PRECISION, 8602, 600186000677510002, 1.32-1.37 | 1",
        "rigol-dp800 | RIGOL TECHNOLOGIES,DL3021,DL3A000000000,00.01.02 | 1"
      })
  void theModelIsToldFromTheSerialNumber(String name, String reply, int mismatches)
      throws IOException {
    try (Transcript peer = new Transcript(Profiles.shipped(name), 1)) {
      peer.expect("'*IDN?<LF>' -> '" + reply + "<LF>'");
      assertThat(peer.instrument().identify().join().mismatches()).hasSize(mismatches);
    }
  }
}
