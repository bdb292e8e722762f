package dev.cellrig.reports.conformity;

import java.util.List;

/**
 * What a design must meet, with every name resolved, so that runs can be judged against it without
 * the library. A text that the file leaves out is empty.
 *
 * @param deviations from the methods that the requirements name
 */
public record Specification(
    String identifier,
    String title,
    String laboratory,
    String place,
    String customer,
    Item item,
    List<String> deviations,
    String authorisedBy,
    List<Requirement> requirements) {

  /** What was tested. {@code design} is the name in its device or bench file. */
  public record Item(String design, String description, String condition, String received) {}
}
