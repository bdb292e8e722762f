package dev.cellrig.rig.live;

import static dev.cellrig.rig.live.SimulatedLab.CYCLER;
import static dev.cellrig.rig.live.SimulatedLab.ENDLESS;
import static dev.cellrig.rig.live.SimulatedLab.LOAD;
import static dev.cellrig.rig.live.SimulatedLab.METER;
import static dev.cellrig.rig.live.SimulatedLab.RELAY;
import static dev.cellrig.rig.live.SimulatedLab.SUPPLY;
import static dev.cellrig.rig.live.SimulatedLab.THERMOMETER;
import static dev.cellrig.rig.live.SimulatedLab.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cellrig.fixtures.sim.Simulator.Upset;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PassingRunTest extends OnSimulator {
  private static final String AMPS = "Current / A";
  private static final String VOLTS = "Voltage / V";

  @Concurrently
  @ParameterizedTest
  @ValueSource(
      strings = {
        "modbus-tcp://localhost:1",
        "rtu-tcp://localhost:1",
        "rtu:port?baud=115200",
        "tcp://localhost:3",
        "serial:port?baud=115200"
      })
  void everyFormOfLinkCarriesARunThatIsMarkedSimulated(String connect) throws IOException {
    assumeTrue(connect.contains("tcp") || !OS.WINDOWS.isCurrentOs());
    boolean text = connect.startsWith("tcp") || connect.startsWith("serial");
    lab.serve(text ? LOAD.replace("tcp://localhost:3", connect) : SimulatedLab.cycler(connect));

    Ran run = lab.steps("- Discharge at 2 A for 1 s\n- Rest for 0.5 s");
    double onSeconds = run.amps()[1] > -1 ? run.seconds()[1] : 0;

    assertExit(run, 0);
    assertOff(run, text ? "load" : "cycler");
    assertThat(run.result("/mode")).isEqualTo("simulated");
    assertAll(during(run, 1, AMPS), -2, 0.001);
    assertAll(during(run, 1, VOLTS), 3.5 - 2 * LinearCell.OHMS, 0.003);
    assertAll(during(run, 2, AMPS), 0, 0.001);
    assertThat(run.last("Net Capacity / Ah") * 3600)
        .isCloseTo(-2 * (run.endSeconds()[0] - onSeconds), within(0.01));
  }

  @Concurrently
  @Test
  void aBenchFileThatHidesItsSimulatorIsMarkedAllTheSame() throws IOException {
    lab.serve(CYCLER);
    lab.edit("served.yaml", "simulated: true", "");

    assertThat(lab.steps("- Rest for 0.2 s").result("/mode")).isEqualTo("simulated");
  }

  @Concurrently
  @Test
  void aSupplyAndALoadAreNeverOnTogether() throws IOException {
    lab.serve(SUPPLY, LOAD);
    AtomicBoolean together = new AtomicBoolean();
    // Each switching is read back, so a request follows every change.
    lab.simulator.upset(
        (name, request) -> {
          if (lab.simulator.isOn(name)
              && lab.simulator.isOn(name.equals("load") ? "supply" : "load")) {
            together.set(true);
          }
          return Upset.NONE;
        });

    Ran run =
        lab.steps("- repeat: 3\n  steps: [Charge at 1 A for 0.3 s, Discharge at 2 A for 0.3 s]");

    assertExit(run, 0);
    assertThat(together).isFalse();
    assertAll(during(run, 5, AMPS), 1, 0.002);
    assertAll(during(run, 6, AMPS), -2, 0.002);
    assertOff(run, "supply", "load");
  }

  @Concurrently
  @ParameterizedTest
  @CsvSource({
    "korad-ka3005p, serial:a, bk-8500,      serial:b",
    "rigol-dp800,   serial:a, rigol-dl3021, serial:b",
    "riden-rd6018,  rtu:a,    bk-8600,      serial:b"
  })
  void slowInstrumentsChangeOverWithoutGoingStale(
      String supply, String supplyLink, String load, String loadLink) throws IOException {
    assumeTrue(!OS.WINDOWS.isCurrentOs());
    lab.serve(
        "supply: { profile: %s, connect: '%s' }".formatted(supply, supplyLink),
        "load: { profile: %s, connect: '%s' }".formatted(load, loadLink));

    assertExit(
        lab.run(
            Lab.scenario(
                "1 Hz",
                "- Charge at 1 A for 1 s\n- Discharge at 1 A for 1 s\n- Charge at 1 A for 1 s")),
        0);
  }

  @Concurrently
  @Test
  void aMeterOverridesTheCyclersVoltage() throws IOException {
    lab.serve(CYCLER, METER);
    lab.simulator.force("cycler", "voltage", 3.6);

    Ran run = lab.steps("- Discharge at 1 A for 0.5 s");

    assertExit(run, 0);
    assertAll(during(run, 1, VOLTS), 3.45, 0.002);
  }

  @Concurrently
  @Test
  void theEngineRegulatesAPowerThatTheSupplyLacks() throws IOException {
    lab.serve(SUPPLY, LOAD);

    Ran run = lab.steps("- Charge at 5 W for 2 s");

    assertExit(run, 0);
    double ohms = LinearCell.OHMS;
    assertThat(run.last(AMPS))
        .isCloseTo((Math.sqrt(3.5 * 3.5 + 4 * ohms * 5) - 3.5) / (2 * ohms), within(0.006));
  }

  @Concurrently
  @Test
  void theEngineRegulatesAResistanceThatTheCyclerLacks() throws IOException {
    lab.serve(CYCLER);

    Ran run = lab.steps("- Discharge at 2 Ohm for 2 s");

    assertExit(run, 0);
    assertThat(run.last(AMPS)).isCloseTo(-3.5 / (2 + LinearCell.OHMS), within(0.006));
  }

  @Concurrently
  @ParameterizedTest
  @CsvSource({
    "true,  Charge at 2 A to 3.55 V for 3 s,    3.55",
    "true,  Hold at 3.45 V for 3 s,             3.45",
    "false, Charge at 2 A to 3.55 V for 3 s,    3.55",
    "false, Hold at 3.55 V for 3 s,             3.55",
    "false, Discharge at 2 A to 3.45 V for 3 s, 3.45",
    "false, Hold at 3.45 V for 3 s,             3.45"
  })
  void aHeldVoltageDrawsTheCurrentOfTheClosedForm(boolean cycler, String step, double volts)
      throws IOException {
    // The load has no taper of its own, so the engine regulates that.
    lab.profile("load", "rigol-dl3021", "gap: 0 ms, setting_gap: 0 ms, rate: 50 Hz");
    lab.serve(cycler ? CYCLER : SUPPLY + "\n" + LOAD);

    Ran run = lab.steps("- " + step);

    assertExit(run, 0);
    assertThat(run.last(VOLTS)).isCloseTo(volts, within(0.002));
    double decay = Math.exp(-3 / (LinearCell.OHMS * LinearCell.FARADS));
    assertThat(run.last(AMPS)).isCloseTo((volts - 3.5) / LinearCell.OHMS * decay, within(0.03));
  }

  @Concurrently
  @Test
  void aChamberIsSetByItsStepAndLeftAtItsSafeTemperature() throws IOException {
    lab.serve(CYCLER, "chamber: { profile: watlow-f4t, connect: 'modbus-tcp://localhost:7' }");

    Ran run = lab.steps("- Set chamber to 40 °C\n- Rest for 3 s");

    assertExit(run, 0);
    assertThat(run.last("Ambient Temperature / degC")).isEqualTo(40);
    assertThat(lab.simulator.point("chamber", "set_temperature")).isEqualTo(25);
  }

  @Concurrently
  @Test
  void aContactorSwitchesOnlyWhileTheCyclerIsOff() throws IOException {
    lab.serve(CYCLER, RELAY);
    AtomicBoolean closedUnderLoad = new AtomicBoolean();
    lab.simulator.upset(
        (name, request) -> {
          if (name.equals("relay")
              && !lab.simulator.isOn("relay")
              && lab.simulator.isOn("cycler")) {
            closedUnderLoad.set(true);
          }
          return Upset.NONE;
        });

    Ran run = lab.steps("- Discharge at 1 A for 0.5 s\n- Rest for 0.2 s");

    assertExit(run, 0);
    assertThat(closedUnderLoad).isFalse();
    assertAll(during(run, 1, AMPS), -1, 0.001);
    assertOff(run, "cycler", "relay");
  }

  @Concurrently
  @Test
  void readingsGoOnWhileAThermometerIsBusy() throws IOException {
    lab.serve(CYCLER, THERMOMETER);
    CompletableFuture<Ran> running = lab.underLoad(ENDLESS);
    AtomicBoolean overtaken = new AtomicBoolean();
    lab.simulator.upset(
        (name, request) -> {
          if (name.equals("probe") && !overtaken.get()) {
            int before = lab.rows().size();
            await(() -> running.isDone() || lab.rows().size() >= before + 10);
            overtaken.set(true);
          }
          return Upset.NONE;
        });

    await(overtaken::get);
    lab.abort();

    assertExit(running.join(), 3, "the test stopped it");
    assertAll(running.join().column("Surface Temperature / degC"), 25, 0.1);
  }

  @Concurrently
  @Test
  void aPromptIsPutWithTheOutputOff() throws IOException {
    lab.serve(CYCLER);
    List<Boolean> onWhenAsked = new CopyOnWriteArrayList<>();
    lab.operator =
        question -> {
          onWhenAsked.add(lab.simulator.isOn("cycler"));
          return CompletableFuture.completedFuture(Optional.of(true));
        };

    Ran run =
        lab.steps(
            "- Discharge at 1 A for 0.3 s\n- ask: Is the lid shut\n- Charge at 1 A for 0.3 s");

    assertExit(run, 0);
    assertThat(onWhenAsked).containsExactly(false);
    assertAll(during(run, 3, AMPS), 1, 0.001);
  }

  @Concurrently
  @Test
  void theSharedBenchRunsVirtuallyAndChecks() {
    Path examples =
        Path.of(System.getProperty("cellrig.root")).resolveSibling("shared").resolve("examples");
    assumeTrue(Files.isDirectory(examples), "the shared examples are absent");
    String pulses = examples.resolve("pulses.yaml").toString();
    String bench = "--bench=" + examples.resolve("ea-bench.yaml");

    Ran run = lab.files.record(pulses, bench, "--virtual");

    assertExit(run, 0);
    assertThat(run.result("/mode")).isEqualTo("virtual");
    assertExit(lab.files.command("check", pulses, bench), 0, "rehearsal");
  }

  @Concurrently
  @Test
  void theTimeThatSettingTakesIsNeitherCountedAsLoadedNorTakenFromTheStep() throws IOException {
    lab.profile("load", "rigol-dl3021", "gap: 0 ms, rate: 50 Hz, setting_gap: 200 ms");
    lab.serve(LOAD);

    Ran run = lab.steps("- { do: Discharge at 2 A for 1 s, tag: pulse }");

    // The function and the current are two settings, and then the device is read at rest.
    assertExit(run, 0);
    double onSeconds = run.seconds()[1];
    assertThat(onSeconds).isGreaterThanOrEqualTo(0.4);
    assertThat(run.amps()[1]).isZero();
    assertThat(run.column("Tags / 1")[1]).isZero();
    assertThat(run.endSeconds()[0] - onSeconds).isGreaterThanOrEqualTo(1 - 1e-6);
    assertThat(run.last("Net Capacity / Ah") * 3600)
        .isCloseTo(-2 * (run.endSeconds()[0] - onSeconds), within(0.01));
  }
}
