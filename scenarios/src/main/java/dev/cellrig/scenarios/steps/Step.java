package dev.cellrig.scenarios.steps;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.input.Position;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a scenario. */
public sealed interface Step {

  Position at();

  End end();

  /** The steps directly inside it. */
  List<Step> children();

  /** Every action in it, once each however often it is repeated. */
  default Stream<Action> actions() {
    return this instanceof Action action
        ? Stream.of(action)
        : children().stream().flatMap(Step::actions);
  }

  /**
   * One thing done to the bench.
   *
   * @param text for people, with parameters put in
   * @param tagBits one bit for each of the scenario's tags
   * @param sampleMicros the period of recording, which need not be whole
   */
  record Action(Position at, String text, Drive drive, End end, long tagBits, double sampleMicros)
      implements Step {
    @Override
    public List<Step> children() {
      return List.of();
    }
  }

  /**
   * Steps in order, for a number of passes.
   *
   * @param onlyWhile tested before each pass
   * @param countsCycles whether each pass is a new cycle of the record
   */
  record Block(
      Position at,
      List<Step> children,
      long passes,
      @Nullable Claim onlyWhile,
      boolean countsCycles,
      End end)
      implements Step {

    /** The passes of a loop that only a condition or a duration ends. */
    public static final long ENDLESS = Long.MAX_VALUE;

    /** Steps that run once. */
    public static Block of(Position at, List<Step> steps, End end) {
      return new Block(at, steps, 1, null, false, end);
    }
  }

  /**
   * Steps side by side. It ends when the last of them has.
   *
   * @param led whether it ends as soon as the first of them has, since the others only run beside
   *     that
   */
  record Parallel(Position at, List<Step> children, boolean led, End end) implements Step {}
}
