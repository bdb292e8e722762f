package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import org.jspecify.annotations.Nullable;

/** A step that began, with its end once that is known. An interrupted run's last step has none. */
final class Step {
  private final Event.StepStarted started;
  private Event.@Nullable StepEnded ended;

  Step(Event.StepStarted started) {
    this.started = started;
  }

  void end(Event.StepEnded event) {
    ended = event;
  }

  long number() {
    return started.step();
  }

  String text() {
    return started.text();
  }

  String tags() {
    return String.join(", ", started.tags());
  }

  double startSeconds() {
    return started.timeSeconds();
  }

  /** NaN if the record has no end for it. */
  double endSeconds() {
    return ended == null ? Double.NaN : ended.timeSeconds();
  }

  String whyEnded() {
    if (ended == null) {
      return "no end recorded";
    }
    return ended.detail().isBlank() ? ended.reason() : ended.detail();
  }
}
