package dev.cellrig.reports.record;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.stream.Collectors;

/** What reading back showed after switching off, for each instrument that has an output. */
public record SafeState(List<Off> instruments) {

  /** {@code detail} says why an instrument is not confirmed off, and is otherwise empty. */
  public record Off(String instrument, boolean confirmed, String detail) {}

  /** Whether every instrument read back as off. */
  @JsonIgnore
  public boolean isConfirmed() {
    return instruments.stream().allMatch(Off::confirmed);
  }

  /** The instruments that are not confirmed off, each with the reason. */
  public String doubts() {
    return instruments.stream()
        .filter(off -> !off.confirmed)
        .map(off -> off.detail.isEmpty() ? off.instrument : off.instrument + ": " + off.detail)
        .collect(Collectors.joining("; "));
  }
}
