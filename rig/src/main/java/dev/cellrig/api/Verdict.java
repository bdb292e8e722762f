package dev.cellrig.api;

import dev.cellrig.scenarios.promise.Promised;

/** The outcome of a run or of one check, from best to worst. */
@Promised
public enum Verdict {
  /** Everything held. */
  PASS,
  /** Evidence is missing. */
  INCONCLUSIVE,
  /** A check failed, the device left its limits, or a prompt was answered with no. */
  FAIL,
  /** The run was stopped before its end. */
  ABORTED,
  /** The rig failed, or the bench could not be confirmed off. */
  ERROR
}
