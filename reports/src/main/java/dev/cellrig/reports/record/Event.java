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
   * The BMS or the charging bus's protection acted since the reading at {@code fromSeconds}, and
   * the run went on.
   *
   * @param name as a check expects it
   */
  record Protected(double timeSeconds, double fromSeconds, String name, String message)
      implements Event {}

  /**
   * An injected fault came to a phase.
   *
   * @param text the words of its step; empty until it begins
   */
  record Faulted(double timeSeconds, String name, Phase phase, String text) implements Event {
    /** Of a fault that has not begun. */
    public Faulted(double timeSeconds, String name, Phase phase) {
      this(timeSeconds, name, phase, "");
    }
  }

  /**
   * Each fault is planned once at the run's start, and armed each time that it begins to wait for a
   * time or a condition, or for something to act on, which its {@code text} then names.
   */
  enum Phase {
    PLANNED,
    ARMED,
    DUE,
    BEGAN,
    ENDED
  }

  /**
   * A prompt got its answer.
   *
   * @param answer {@code yes}, {@code no} or {@code none}
   * @param scripted whether the scenario gave the answer, and not a person
   */
  record Answered(double timeSeconds, String question, String answer, boolean scripted)
      implements Event {}

  /**
   * The run was paused. The rows after this instant, up to and with that of {@link Continued}, are
   * the pause's.
   *
   * @param by where the order came from, such as {@code console}
   */
  record Paused(double timeSeconds, String by) implements Event {}

  /** A pause ended. */
  record Continued(double timeSeconds, String by) implements Event {}

  /**
   * A live bench's instruments were identified and made ready.
   *
   * @param serial the device's; empty if the bench gives none
   * @param unwatched the device's limits that nothing on the bench watches
   */
  record BenchReady(
      double timeSeconds,
      String bench,
      String serial,
      List<String> unwatched,
      List<Identified> instruments)
      implements Event {}

  /** An instrument, and who it said it was. */
  record Identified(String name, String profile, String connect, String identity) {}

  /**
   * A live bench was switched off.
   *
   * @param by {@code run} or {@code guardian}
   */
  record SwitchedOff(double timeSeconds, String by, SafeState state) implements Event {}

  /** The timing that a live run achieved, from its start or from where it was resumed. */
  record Timed(double timeSeconds, Timing timing) implements Event {}

  /** The run was resumed. Nothing is known of the time since {@code fromSeconds}. */
  record Gap(double timeSeconds, double fromSeconds) implements Event {}

  /**
   * A replayed log has no rows since {@code fromSeconds}, but its counter shows this net charge.
   */
  record Bridged(double timeSeconds, double fromSeconds, double netCoulombs) implements Event {}

  /**
   * The run stopped and went through the stop path. Only a guardian or a resumption writes after
   * it.
   */
  record RunEnded(Ending ending) implements Event {
    @Override
    public double timeSeconds() {
      return ending.timeSeconds();
    }
  }
}
