package dev.cellrig.reports.record;

import java.util.List;

/** Something that happened in a run: one line of {@code events.jsonl}. */
public sealed interface Event {

  double timeSeconds();

  /**
   * A step began. Steps in parallel overlap, and each has its own count.
   *
   * @param source the file, line and column of the step
   */
  record StepStarted(double timeSeconds, long step, String text, String source, List<String> tags)
      implements Event {}

  /**
   * A step ended.
   *
   * @param reason a keyword, such as {@code duration}, {@code voltage} or {@code trip}
   * @param detail the same for people, such as "until 3.0 V"
   */
  record StepEnded(double timeSeconds, long step, String reason, String detail) implements Event {}

  /** An instrument was told something, such as "-4 A" or "off". */
  record Commanded(double timeSeconds, String instrument, String command) implements Event {}

  /** A reading was outside the device's limits. */
  record Tripped(double timeSeconds, String signal, double value, double limit, String message)
      implements Event {}

  /**
   * A prompt got its answer.
   *
   * @param answer {@code yes}, {@code no} or {@code none}
   * @param scripted whether the scenario gave the answer, and not a person
   */
  record Answered(double timeSeconds, String question, String answer, boolean scripted)
      implements Event {}

  /** The run stopped and went through the stop path. Always the last event. */
  record RunEnded(Ending ending) implements Event {
    @Override
    public double timeSeconds() {
      return ending.timeSeconds();
    }
  }
}
