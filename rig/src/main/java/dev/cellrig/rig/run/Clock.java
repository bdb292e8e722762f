package dev.cellrig.rig.run;

/** A run's time, in microseconds from its start. */
@FunctionalInterface
public interface Clock {

  /** Virtual time, which is at once at whatever instant is asked for. */
  Clock VIRTUAL = dueMicros -> dueMicros;

  /** The present instant, given the next one that is needed. Before that one, the loop waits. */
  long nowMicros(long dueMicros);

  /** How long to wait for an instant that lies so far ahead. */
  default long waitMillis(long aheadMicros) {
    return (aheadMicros + 999) / 1000;
  }
}
