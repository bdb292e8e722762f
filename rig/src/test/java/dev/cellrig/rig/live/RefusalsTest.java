package dev.cellrig.rig.live;

import static dev.cellrig.rig.live.SimulatedLab.CYCLER;
import static dev.cellrig.rig.live.SimulatedLab.LOAD;
import static dev.cellrig.rig.live.SimulatedLab.METER;
import static dev.cellrig.rig.live.SimulatedLab.RELAY;
import static dev.cellrig.rig.live.SimulatedLab.SUPPLY;
import static dev.cellrig.rig.live.SimulatedLab.THERMOMETER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cellrig.fixtures.sim.Simulator.Upset;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest extends OnSimulator {
  private static final String PULSE = "- Discharge at 1 A for 0.3 s";
  private final AtomicBoolean everOn = new AtomicBoolean();

  private void serveAndWatch(String... instruments) throws IOException {
    lab.serve(instruments);
    lab.simulator.upset(
        (name, request) -> {
          if (lab.simulator.isOn(name)) {
            everOn.set(true);
          }
          return Upset.NONE;
        });
  }

  private void assertRefused(Ran run, String... said) {
    assertExit(run, 2, said);
    assertThat(everOn).isFalse();
  }

  @Concurrently
  @Test
  void anRd6006ProfileOnAnRd6018IsRefusedWithNothingWritten() throws IOException {
    lab.serve(SUPPLY.replace("supply.yaml", "riden-rd6018"));
    lab.edit("served.yaml", "riden-rd6018", "riden-rd6006");
    List<Byte> functions = new CopyOnWriteArrayList<>();
    lab.simulator.upset(
        (name, request) -> {
          functions.add(request[1]);
          return Upset.NONE;
        });

    assertExit(lab.run(Lab.scenario("1 Hz", "- Charge at 1 A for 1 s")), 2, "60181", "RD6018");
    assertThat(functions).containsOnly((byte) 3);
  }

  @Concurrently
  @Test
  void aWrongRatingIsRefused() throws IOException {
    serveAndWatch(CYCLER);
    lab.edit("served.yaml", "10 A", "20 A");

    assertRefused(lab.steps(PULSE), "nominal_current", "correct the bench's rating");
  }

  @Concurrently
  @ParameterizedTest
  @CsvSource({
    "-3.5, polarity is reversed",
    "0, not connected",
    "7, outside the device's limits",
    "3.9, far from 50 %"
  })
  void aRestVoltageThatDoesNotSuitTheDeviceIsRefused(double volts, String said) throws IOException {
    serveAndWatch(LOAD);
    lab.simulator.force("load", "voltage", volts);

    assertRefused(lab.steps(PULSE), said);
  }

  @Concurrently
  @Test
  void aContactorStaysOpenOnAReversedDevice() throws IOException {
    serveAndWatch(CYCLER, METER, RELAY);
    lab.simulator.force("meter", "voltage", -3.5);

    assertRefused(lab.steps(PULSE), "polarity is reversed");
  }

  @Concurrently
  @ParameterizedTest
  @CsvSource({"soc: 90 %, starts at 90 %", "temperature: 40 °C, let it settle"})
  void aDeviceFarFromTheScenariosStartIsRefused(String start, String said) throws IOException {
    serveAndWatch(CYCLER, THERMOMETER);
    lab.soc = Optional.empty();

    assertRefused(lab.run("start: { " + start + " }\n" + Lab.scenario("10 Hz", PULSE)), said);
  }

  @Concurrently
  @Test
  void aLimitThatNothingWatchesIsRefused() throws IOException {
    serveAndWatch(CYCLER, THERMOMETER);
    lab.edit("served.yaml", "temperature", "voltage");

    assertRefused(lab.steps(PULSE), "unwatched: [temperature]");
  }

  @Concurrently
  @ParameterizedTest
  @CsvSource({
    "10 Hz,  Discharge at 3 A for 1 s,   rated for 2 A",
    "100 Hz, Discharge at 1 A for 1 s,   at most 50 Hz",
    "10 Hz,  Discharge at 1 A for 10 ms, make it longer",
    "10 Hz,  Soak at 30 °C for 1 s,      no chamber"
  })
  void aPlanBeyondTheInstrumentsIsRefused(String sample, String step, String said)
      throws IOException {
    serveAndWatch(CYCLER.replace("10 A", "2 A"));

    assertRefused(lab.run(Lab.scenario(sample, "- " + step)), said);
  }

  @Concurrently
  @Test
  void protectionsAreTheDevicesLimitsBeforeTheOutputGoesOn() throws IOException {
    lab.serve(CYCLER);
    CompletableFuture<double[]> atSwitchOn = new CompletableFuture<>();
    lab.simulator.upset(
        (name, request) -> {
          if (lab.simulator.isOn(name)) {
            atSwitchOn.complete(
                Stream.of("max_voltage", "max_current", "max_sink_current")
                    .mapToDouble(point -> lab.simulator.point(name, point))
                    .toArray());
          }
          return Upset.NONE;
        });

    assertExit(lab.steps(PULSE), 0);
    assertThat(atSwitchOn.join()).containsExactly(new double[] {4.1, 3, 6}, within(0.001));
  }

  @Concurrently
  @Test
  void aRunThatIsStoppedWhileItPreparesClosesNoContactor() throws IOException {
    lab.serve(CYCLER, RELAY);
    lab.simulator.upset(
        (name, request) -> {
          lab.abort();
          if (lab.simulator.isOn(name)) {
            everOn.set(true);
          }
          return Upset.NONE;
        });

    Ran run = lab.steps(PULSE);

    assertExit(run, 3);
    assertThat(run.result("/verdict")).isEqualTo("ABORTED");
    assertThat(everOn).isFalse();
  }

  @Concurrently
  @Test
  void aProtectionThatDoesNotReadBackKeepsTheOutputOff() throws IOException {
    serveAndWatch(CYCLER);
    lab.simulator.force("cycler", "max_voltage", 10);

    assertExit(lab.steps(PULSE), 3, "max_voltage", "reads back");
    assertThat(everOn).isFalse();
  }

  @Concurrently
  @Test
  void anUnreachableInstrumentLeavesAReportThatClaimsNothing() throws IOException {
    // A port that is bound and not listening refuses, and nobody else can take it.
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Files.copy(
          Path.of(
              lab.describe(SimulatedLab.cycler("modbus-tcp://127.0.0.1:" + deaf.getLocalPort()))),
          Path.of(lab.bench()));

      Ran run = lab.steps(PULSE);

      assertExit(run, 3, "did not start", "Check that it is powered");
      assertThat(run.result("/safe_state/confirmed_off")).isEqualTo("false");
      assertThat(run.text("junit.xml")).contains("<error");
      assertExit(lab.files.command("probe", "--bench", lab.bench()), 3, "Check that it is powered");
    }
  }
}
