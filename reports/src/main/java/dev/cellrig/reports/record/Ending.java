package dev.cellrig.reports.record;

/**
 * How a run stopped.
 *
 * @param message one sentence for people, without a full stop
 * @param confirmedOff whether reading back showed the bench to be off
 * @param samples how many rows were recorded
 * @param readings how many readings the guard saw, recorded or not
 * @param wallSeconds how long the run took by the wall clock
 */
public record Ending(
    Reason reason,
    String message,
    double timeSeconds,
    boolean confirmedOff,
    long samples,
    long readings,
    double wallSeconds) {

  /** Whether the run had the bench in hand, and could not confirm it off. */
  public boolean mayBeOn() {
    return !confirmedOff && reason != Reason.NOT_STARTED;
  }

  /** Why a run stopped. */
  public enum Reason {
    /** The last step ended. */
    COMPLETED,
    /** The device left its limits. */
    TRIP,
    /** A step or loop without a duration did not reach its stop in time. */
    TIME_LIMIT,
    /** The operator answered a prompt with no. */
    DECLINED,
    /** Nobody answered a prompt. */
    UNANSWERED,
    /** A person or a signal stopped the run. */
    ABORTED,
    /** The record has no end: the program was killed, or the power failed. */
    INTERRUPTED,
    /** The rig failed before any instrument was told anything. */
    NOT_STARTED,
    /** The rig failed. */
    ERROR
  }
}
