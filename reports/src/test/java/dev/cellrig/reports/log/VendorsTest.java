package dev.cellrig.reports.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.scenarios.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One small test as each vendor would export it: a rest, 3.6 A out for two minutes, and 3.6 A in.
 */
class VendorsTest {
  @TempDir Path folder;

  static Stream<Arguments> exports() {
    return Stream.of(
        Arguments.of(
            "Arbin",
            """
            Data_Point,Test_Time(s),Step_Index,Cycle_Index,Current(mA),Voltage(V),Charge_Capacity(mAh),Discharge_Capacity(mAh)
            1,0,1,1,0,4,0,0
            2,60,2,1,-3600,3.9,0,60
            3,120,2,1,-3600,3.8,0,120
            4,180,1,2,3600,4.1,60,0
            """),
        Arguments.of(
            "Maccor",
            """
            Today's Date:→1 May 2024
            Rec#→Cyc#→Step→TestTime→StepTime→Amp-hr→Amps→Volts→State
            1→0→1→  0d 00:00:0→  0d 00:00:0→0→0→4→R
            2→0→2→  0d 00:01:0.0→  0d 00:01:0→0.06→3.6→3.9→D
            3→0→2→  0d 00:02:0→  0d 00:02:0→0.12→3.6→3.8→D
            4→0→3→  0d 00:03:0→  0d 00:01:0→0.06→3.6→4.1→C
            """),
        Arguments.of(
            "Maccor",
            """
            Rec→Cycle C→Step→TestTime→Cap. [Ah]→Current [A]→Voltage [V]→MD→DPT Time
            1→1→1→0,0→0→0→4,00→R→01/02/2024 10:00:00
            2→1→2→1,0→0,06→3,6→3,90→D→01/02/2024 10:01:00
            3→1→2→2,0→0,12→3,6→3,80→D→01/02/2024 10:02:00
            4→1→3→3,0→0,06→3,6→4,10→C→01/02/2024 10:03:00
            5→1→3→4,0→0,12→3,6→4,
            """),
        Arguments.of(
            "Neware",
            """
            DataPoint,Step Index,Step Type,Time,Cumulative Time,Current(A),Voltage(V),Chg. Cap.(Ah),DChg. Cap.(Ah)
            1,1,Rest,00:00:00,00:00:00,0,4,0,0
            2,2,CC DChg,00:01:00,00:01:00,-3.6,3.9,0,0.06
            3,2,CC DChg,00:02:00,00:02:00,-3.6,3.8,0,0.12
            4,3,CC Chg,00:01:00,00:03:00,3.6,4.1,0.06,0
            """),
        Arguments.of(
            "Neware",
            """
            Cycle Index,Chg. Cap.(Ah)
            ,Step Index,Step Type,Step Time,End Voltage(V)
            ,,DataPoint,Time,Total Time,Current(A),Voltage(V),Capacity(Ah)
            1,0.06,1,Rest,00:00:00,4
            ,,1,00:00:00,00:00:00,0,4,0
            ,2,CC DChg,00:02:00,3.8
            ,,2,00:01:00,00:01:00,-3.6,3.9,0.06
            ,,3,00:02:00,00:02:00,-3.6,3.8,0.12
            ,3,CC Chg,00:01:00,4.1
            ,,4,00:01:00,00:03:00,3.6,4.1,0.06
            """),
        Arguments.of(
            "Neware",
            """
            Record Index,Status,Step,Cur(mA),Voltage(V),CapaCity(mAh),Relative Time(h:min:s.ms),Absolute Time
            1,Rest,1,0,4,0,0:00:00.000,2024-05-01 10:00:00
            2,CC_DChg,2,-3600,3.9,60,0:01:00.000,2024-05-01 10:01:00
            3,CC_DChg,2,-3600,3.8,120,0:02:00.000,2024-05-01 10:02:00
            4,CC_Chg,3,3600,4.1,60,0:01:00.000,2024-05-01 10:03:00
            """),
        Arguments.of(
            "BioLogic",
            """
            EC-Lab ASCII FILE
            Nb header lines : 3
            mode→Ns→time/s→control/V/mA→Ewe/V→<I>/mA→(Q-Qo)/mA.h→
            3→0→0,0E+000→0→4,0E+000→0→0
            1→1→6,0E+001→0→3,9E+000→-3,6E+003→-60
            1→1→1,2E+002→0→3,8E+000→-3,6E+003→-120
            1→2→1,8E+002→0→4,1E+000→3,6E+003→-60
            """),
        Arguments.of(
            "Digatron",
            """
            Comment,5" lead
            \0
            Step,Status,Prog Time,Voltage,Current,Capacity,
            ,,,[mV],[A],[Ah],
            1,PAU,0:00:00.000,4000,0,0,
            2,DCH,0:01:00.000,3900,-3.6,-0.06,
            2,DCH,0:02:00.000,3800,-3.6,-0.12,
            3,CHA,0:03:00.000,4100,3.6,0.06,
            """),
        Arguments.of(
            "Basytec",
            """
            ~Resultfile
            ~Time[min] DataSet Line Command U[V] I[A] Ah[Ah]
            0 1 3 Pause 4 0 0
            1 2 4 Discharge 3.9 -3.6 -0.06
            2 3 4 Discharge 3.8 -3.6 -0.12
            3 4 5 Charge 4.1 3.6 -0.06
            """),
        Arguments.of(
            "Bitrode",
            """
            "Total Time, S",Step,Step time,"Current, A","Voltage, V","Amp-Hours, AH",Mode
            0,1,0,0,4,0,REST
            60,2,60,-3.6,3.9,-0.06,DCHG
            120,2,120,-3.6,3.8,-0.12,DCHG
            180,3,60,3.6,4.1,0.06,CHRG
            Total Number of Data Lines in the Database: 4
            """),
        Arguments.of(
            "Novonix",
            """
            [Protocol]
            {"a":"step time","b":"voltage"}
            [Data]
            Step Number,Run Time (h),Current (A),Potential (V),Capacity (Ah)
            1,0,0,4,0
            2,0.0166666667,-3.6,3.9,-0.06
            2,0.0333333333,-3.6,3.8,-0.12
            3,0.05,3.6,4.1,-0.06
            """),
        Arguments.of(
            "Battery Data Format",
            """
            test_time_second,voltage_volt,current_ampere,step_count,net_capacity_ah
            0,4,0,1,0
            60,3.9,-3.6,2,-0.06
            120,3.8,-3.6,2,-0.12
            180,4.1,3.6,1,-0.06
            """));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("exports")
  void everyVendorGivesTheSameSamples(String vendor, String export) throws IOException {
    Read read = Read.text(folder, export);
    assertThat(read.facts().format()).isEqualTo(vendor);
    read.has(Signal.TIME, 0, 60, 120, 180);
    read.has(Signal.VOLTAGE, 4, 3.9, 3.8, 4.1);
    read.has(Signal.CURRENT, 0, -3.6, -3.6, 3.6);
    read.has(Signal.POWER, 0, -14.04, -13.68, 14.76);
    read.has(Signal.CHARGE, 0, -216, -432, -216);
    read.has(Signal.STEP, 1, 2, 2, 3);
    assertThat(read.facts().warnings()).isEmpty();
  }

  @Test
  void theFirstConnectedProbeWithAUnitOfTemperatureIsTaken() throws IOException {
    Read read =
        Read.text(
            folder,
            """
        Rec#,State,Test (Min),Amps,Volts,Aux #1,Units,Aux #2,Units,Aux #3,Units
        1,R,0,0,4,3.3,V,-2501,C,77,F
        2,R,1,0,4,3.3,V,-2501,C,9999,F
        """);
    assertThat(read.column(Signal.TEMPERATURE)[0]).isCloseTo(25, within(1e-9));
    assertThat(read.column(Signal.TEMPERATURE)[1]).isNaN();
    assertThat(read.notes()).contains("open probe");
  }

  @Test
  void aSignedLogKeepsItsRegenerationAndLosesACounterWithoutSign() throws IOException {
    Read read =
        Read.text(
            folder,
            "Rec#,State,Step,Test (Sec),Amps,Volts,Amp-hr⏎1,D,1,0,-9,4,0⏎2,D,1,4,-9,3.9,0.01⏎3,D,1,8,9,4.1,0.02⏎");
    read.has(Signal.CURRENT, -9, -9, 9);
    assertThat(read.column(Signal.CHARGE)[2]).isNaN();
    assertThat(read.notes()).contains("counter was left out");
  }

  @Test
  void aStepThatRepeatsItselfGetsANewCountAndAddsToTheCounter() throws IOException {
    Read read =
        Read.text(
            folder,
            "Rec#,State,Step,Test (Sec),Step (Sec),Amps,Volts,Amp-hr⏎1,C,4,10,10,3.6,4,0.01⏎2,C,4,11,1,3.6,4,0.001⏎3,C,5,31,20,3.6,4,0.02⏎");
    read.has(Signal.STEP, 1, 2, 3);
    read.has(Signal.CHARGE, 36, 39.6, 111.6);
  }
}
