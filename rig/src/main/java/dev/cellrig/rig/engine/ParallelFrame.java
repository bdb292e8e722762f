package dev.cellrig.rig.engine;

import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps side by side, until the last of them ends. */
final class ParallelFrame extends Frame {
  private final Step.Parallel parallel;
  private final List<Frame> running = new ArrayList<>();

  ParallelFrame(Step.Parallel parallel, Stage stage, @Nullable FrameState saved) {
    super(parallel, stage, saved);
    this.parallel = parallel;
    if (saved != null) {
      saved
          .children()
          .forEach(
              inner -> running.add(Frame.of(parallel.children().get(inner.index()), stage, inner)));
    }
  }

  @Override
  List<FrameState> saveChildren() {
    List<FrameState> states = new ArrayList<>();
    int index = 0;
    for (Frame frame : running) {
      while (parallel.children().get(index) != frame.step) {
        index++;
      }
      states.add(frame.save(index++));
    }
    return states;
  }

  @Override
  boolean start() {
    for (Step branch : parallel.children()) {
      Frame frame = Frame.begin(branch, stage);
      if (frame != null) {
        running.add(frame);
      } else if (parallel.led() && running.isEmpty()) {
        return false;
      }
    }
    return !running.isEmpty();
  }

  @Override
  boolean proceed() {
    for (int i = 0; i < running.size(); ) {
      if (running.get(i).advance()) {
        i++;
      } else {
        running.remove(i);
        if (parallel.led() && i == 0) {
          end("beside", "the step that it ran beside ended");
          return false;
        }
      }
    }
    return !running.isEmpty();
  }

  @Override
  void end(String reason, String detail) {
    running.forEach(frame -> frame.end(reason, detail));
  }

  @Override
  long innerDueMicros() {
    long due = Micros.NEVER;
    for (int i = 0; i < running.size(); i++) {
      due = Math.min(due, running.get(i).dueMicros());
    }
    return due;
  }
}
