package dev.cellrig.rig.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cellrig.api.CellrigExtension;
import dev.cellrig.api.InvalidInputException;
import dev.cellrig.api.Result;
import dev.cellrig.api.Rig;
import dev.cellrig.api.Setup;
import dev.cellrig.api.Verdict;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The Java API on simulated instruments, with the real guardian. */
@Concurrently
@ExtendWith(CellrigExtension.class)
class ApiRunsTest extends OnSimulator {
  private final CompletableFuture<Result> ended = new CompletableFuture<>();
  private final AtomicBoolean leftInterrupted = new AtomicBoolean();

  @BeforeEach
  void serve() throws IOException {
    lab.serve(SimulatedLab.CYCLER);
  }

  /** It runs after the extension has had its turn, and before the simulator goes. */
  @AfterEach
  void nothingIsLeftOn() {
    assertThat(lab.simulator.isOn("cycler")).isFalse();
  }

  @Test
  void anInterruptSwitchesOffAndGivesAnAbortedResult(Rig rig) {
    Thread test = underLoad(rig);
    assertThat(ProcessHandle.current().children())
        .as("this run's guardian")
        .anySatisfy(
            child ->
                assertThat(Path.of("/proc/" + child.pid() + "/cmdline"))
                    .content()
                    .contains("GuardianProcess", lab.files.path("out")));

    test.interrupt();

    Result result = ended.join();
    assertThat(result.verdict()).isEqualTo(Verdict.ABORTED);
    assertThat(result.mode()).isEqualTo("simulated");
    assertThat(leftInterrupted).isTrue();
    assertOff(new Ran(result.exitCode(), "", "", result.folder()), "cycler");
  }

  @Test
  void aRunThatOutlivesItsTestIsStoppedByTheExtension(Rig rig) {
    assertThat(underLoad(rig).isAlive()).isTrue();
  }

  @Test
  void abuseLimitsAndVirtualOptionsAreRefused(Rig rig) {
    assertThatThrownBy(setup(rig, "abuse: { discharge_current: 9 A }\n")::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("allow-abuse");
    assertThatThrownBy(setup(rig, "").seed(2)::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("virtual()");
  }

  private Setup setup(Rig rig, String keys) {
    return rig.scenario(
            lab.files.file("test.yaml", keys + Lab.scenario("10 Hz", SimulatedLab.ENDLESS)))
        .bench(lab.bench())
        .soc("50 %")
        .out(Path.of(lab.files.path("out")));
  }

  private Thread underLoad(Rig rig) {
    Setup setup = setup(rig, "");
    Thread thread =
        new Thread(
            () -> {
              Result result = setup.run();
              leftInterrupted.set(Thread.interrupted());
              ended.complete(result);
            });
    thread.start();
    SimulatedLab.await(() -> !thread.isAlive() || lab.simulator.isOn("cycler"));
    assertThat(lab.simulator.isOn("cycler")).isTrue();
    return thread;
  }
}
