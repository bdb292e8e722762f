package dev.cellrig.rig.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.plan.Request;
import dev.cellrig.scenarios.input.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class DispatcherTest {
  private static final Entry ANYWHERE = live("anywhere");
  private static final Entry ONLY_A = live("only-a");
  private static final Entry ONLY_C = live("only-c");

  /** Benches a and c share an instrument. */
  private final Dispatcher dispatcher =
      new Dispatcher(
          List.of(ANYWHERE, ONLY_A, ONLY_C),
          new Placement(
              Map.of("anywhere", List.of("a", "b"), "only-a", List.of("a"), "only-c", List.of("c")),
              Map.of("a", Set.of("x", "y"), "b", Set.of("z"), "c", Set.of("y"))));

  private static Entry live(String id) {
    return new Entry(
        Position.of(id),
        id,
        id,
        List.of(),
        new Request(id, Optional.empty(), List.of(), Optional.empty(), Optional.empty()),
        List.of("a", "b", "c"));
  }

  @Test
  void aBenchFirstTakesWhatOnlyItCanServe() throws InterruptedException {
    assertThat(dispatcher.nextVirtual()).isEmpty();
    assertThat(dispatcher.nextOn("a")).contains(ONLY_A);
    assertThat(dispatcher.nextOn("b")).contains(ANYWHERE);
  }

  @Test
  void benchesThatShareAnInstrumentTakeTurnsAndAreSetAsideTogether() throws Exception {
    assertThat(dispatcher.nextOn("a")).contains(ONLY_A);
    FutureTask<Optional<Entry>> onC = new FutureTask<>(() -> dispatcher.nextOn("c"));
    Thread waiting = new Thread(onC);
    waiting.start();
    while (waiting.isAlive() && waiting.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    assertThat(onC.isDone()).isFalse();
    dispatcher.setAside("a", "it tripped");
    assertThat(dispatcher.nextOn("a")).isEmpty();
    assertThat(onC.get()).isEmpty();
    assertThat(dispatcher.whyLeft(ONLY_C))
        .hasValueSatisfying(why -> assertThat(why).contains("set aside"));
    assertThat(dispatcher.nextOn("b")).contains(ANYWHERE);
  }
}
