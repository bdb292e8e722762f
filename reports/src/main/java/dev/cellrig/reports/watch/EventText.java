package dev.cellrig.reports.watch;

import dev.cellrig.reports.record.Event;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Events in a line each. */
final class EventText {
  private EventText() {}

  /** Empty for an event that a person who watches has no use for. */
  static Optional<String> of(Event event) {
    return Optional.ofNullable(text(event));
  }

  private static @Nullable String text(Event event) {
    if (event instanceof Event.StepStarted started) {
      return "Step " + started.step() + ": " + started.text();
    } else if (event instanceof Event.StepEnded ended) {
      return ended.reason().equals("duration")
          ? null
          : "Step " + ended.step() + " ended: " + ended.detail();
    } else if (event instanceof Event.Commanded command) {
      return command.instrument().equals("cycler")
          ? null
          : command.instrument() + ": " + command.command();
    } else if (event instanceof Event.Tripped trip) {
      return "Trip: " + trip.message();
    } else if (event instanceof Event.Protected protection) {
      return "Protection: " + protection.message();
    } else if (event instanceof Event.Faulted fault) {
      return fault.phase() == Event.Phase.BEGAN
          ? "Fault began: " + fault.name()
          : fault.phase() == Event.Phase.ENDED ? "Fault ended: " + fault.name() : null;
    } else if (event instanceof Event.Answered answer) {
      return "Answer " + answer.answer() + " to: " + answer.question();
    } else if (event instanceof Event.Paused paused) {
      return "Paused from the " + paused.by();
    } else if (event instanceof Event.Continued continued) {
      return "Continued from the " + continued.by();
    } else if (event instanceof Event.BenchReady ready) {
      return "Bench ready: " + ready.bench();
    } else if (event instanceof Event.SwitchedOff off) {
      return off.state().isConfirmed()
          ? "The bench is confirmed off"
          : "THE BENCH COULD NOT BE CONFIRMED OFF: " + off.state().doubts();
    } else if (event instanceof Event.Gap) {
      return "Resumed after a gap";
    }
    return event instanceof Event.RunEnded ended ? "End: " + ended.ending().message() : null;
  }
}
