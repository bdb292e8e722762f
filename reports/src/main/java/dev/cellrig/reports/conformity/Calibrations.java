package dev.cellrig.reports.conformity;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.Meter;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/** Whether a run's instruments were in calibration on the days of its test, by UTC. */
public record Calibrations(LocalDate firstDay, LocalDate lastDay, boolean virtual) {

  /** How one instrument stood. */
  public enum State {
    VALID("valid"),
    VIRTUAL("not a real instrument"),
    MISSING("none recorded"),
    EXPIRED("expired"),
    LATER("dated after the test");

    private final String words;

    State(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }

    /** Whether its readings cannot give a pass. */
    public boolean barsPass() {
      return this == EXPIRED || this == LATER;
    }
  }

  /** Throws {@link DateTimeException} for a damaged date, as does {@link #state}. */
  static Calibrations of(Manifest manifest, double seconds) {
    Instant start = Instant.parse(manifest.started());
    boolean virtual = manifest.mode() == Manifest.Mode.VIRTUAL;
    return new Calibrations(
        LocalDate.ofInstant(start, ZoneOffset.UTC),
        LocalDate.ofInstant(start.plusSeconds(virtual ? 0 : (long) seconds), ZoneOffset.UTC),
        virtual);
  }

  public State state(Meter meter) {
    Meter.Certificate paper = meter.calibration();
    if (paper.equals(Meter.Certificate.NONE)) {
      return virtual ? State.VIRTUAL : State.MISSING;
    }
    return LocalDate.parse(paper.due()).isBefore(lastDay)
        ? State.EXPIRED
        : LocalDate.parse(paper.date()).isAfter(firstDay) ? State.LATER : State.VALID;
  }

  /** What is wrong with it, if anything is. */
  Optional<String> flaw(Meter meter) {
    Meter.Certificate paper = meter.calibration();
    return switch (state(meter)) {
      case VALID, VIRTUAL -> Optional.empty();
      case MISSING -> Optional.of("no calibration is recorded for " + meter.instrument());
      case EXPIRED ->
          Optional.of(
              "the calibration of %s expired on %s, before the test ended on %s"
                  .formatted(meter.instrument(), paper.due(), lastDay));
      case LATER ->
          Optional.of(
              "the calibration of %s is of %s, after the test began on %s"
                  .formatted(meter.instrument(), paper.date(), firstDay));
    };
  }
}
