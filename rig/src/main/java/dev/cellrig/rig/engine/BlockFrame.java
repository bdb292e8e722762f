package dev.cellrig.rig.engine;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.Ending;
import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.steps.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps in order, pass after pass. */
final class BlockFrame extends Frame {
  private final Step.Block block;
  private @Nullable Frame child;
  private long passesBegun;
  private long passStartMicros;
  private int nextChild;

  BlockFrame(Step.Block block, Stage stage, @Nullable FrameState saved) {
    super(block, stage, saved);
    this.block = block;
    this.nextChild = block.children().size();
    if (saved != null) {
      FrameState inner = saved.children().get(0);
      passesBegun = saved.passesBegun();
      passStartMicros = Long.MIN_VALUE;
      nextChild = inner.index() + 1;
      child = Frame.of(block.children().get(inner.index()), stage, inner);
    }
  }

  @Override
  long passesBegun() {
    return passesBegun;
  }

  @Override
  List<FrameState> saveChildren() {
    return List.of(requireNonNull(child).save(nextChild - 1));
  }

  @Override
  boolean start() {
    child = null;
    while (child == null && stage.outcome == null) {
      if (nextChild == block.children().size() && !beginPass()) {
        return false;
      }
      child = Frame.begin(block.children().get(nextChild++), stage);
    }
    return child != null;
  }

  private boolean beginPass() {
    Claim onlyWhile = block.onlyWhile();
    if (passesBegun == block.passes() || (onlyWhile != null && !holds(onlyWhile))) {
      return false;
    }
    // After a pass that took no time nothing has changed, so every further pass would be the same.
    if (passesBegun > 0 && passStartMicros == stage.nowMicros) {
      stage.halt(
          Ending.Reason.TIME_LIMIT,
          "the loop at "
              + block.at().brief()
              + " can get no further: each of its steps is already at its stop");
      return false;
    }
    passesBegun++;
    passStartMicros = stage.nowMicros;
    nextChild = 0;
    stage.cycles += block.countsCycles() ? 1 : 0;
    return true;
  }

  @Override
  boolean proceed() {
    return requireNonNull(child).advance() || start();
  }

  @Override
  void end(String reason, String detail) {
    if (child != null) {
      child.end(reason, detail);
    }
  }

  @Override
  long innerDueMicros() {
    return requireNonNull(child).dueMicros();
  }
}
