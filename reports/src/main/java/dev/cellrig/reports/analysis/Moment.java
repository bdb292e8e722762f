package dev.cellrig.reports.analysis;

/** The device at one row of a record. It is overwritten in place, so a row allocates nothing. */
final class Moment {
  double seconds;
  double volts;
  double amps;
  double soc;
  double celsius;
  double modelVolts;

  /** 1 on charge, -1 on discharge and 0 at rest. */
  int direction;

  /** Net charge since the first row, without what an offset adds up at rest. */
  double coulombs;

  /** Net energy since the first row, counted like {@link #coulombs}. */
  double joules;

  /** How many gaps so far moved charge with no record of the energy. */
  int unmeteredGaps;

  void copy(Moment other) {
    seconds = other.seconds;
    volts = other.volts;
    amps = other.amps;
    soc = other.soc;
    celsius = other.celsius;
    modelVolts = other.modelVolts;
    direction = other.direction;
    coulombs = other.coulombs;
    joules = other.joules;
    unmeteredGaps = other.unmeteredGaps;
  }
}
