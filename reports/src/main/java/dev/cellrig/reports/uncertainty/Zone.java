package dev.cellrig.reports.uncertainty;

import dev.cellrig.reports.verdict.Verdict;

/**
 * Where a value lies against its limit and the guard band on both sides of it, from best to worst.
 */
public enum Zone {
  CLEAR_PASS,
  NEAR_PASS,
  /** Inside its limit, but the width of the guard band is not known. */
  UNQUANTIFIED,
  /** The check itself has no verdict. */
  UNDECIDED,
  NEAR_FAIL,
  CLEAR_FAIL;

  /** {@code margin} is how far the value is inside its limit; {@code band} may be NaN. */
  static Zone of(Verdict verdict, double margin, double band) {
    return switch (verdict) {
      case PASS ->
          Double.isNaN(band) ? UNQUANTIFIED : band == 0 || margin >= band ? CLEAR_PASS : NEAR_PASS;
      case FAIL -> band > 0 && -margin <= band ? NEAR_FAIL : CLEAR_FAIL;
      case INCONCLUSIVE, ABORTED, ERROR -> UNDECIDED;
    };
  }

  Zone worst(Zone other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
