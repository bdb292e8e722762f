package dev.cellrig.reports.conformity;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What all the runs together say of one requirement.
 *
 * @param samples how many different items the runs that count were made on
 */
public record Finding(
    Requirement requirement,
    List<Attempt> attempts,
    int samples,
    Conformity conformity,
    String message) {

  static Finding of(Requirement requirement, List<Attempt> attempts) {
    List<Attempt> counting =
        attempts.stream().filter(attempt -> attempt.conformity().isPresent()).toList();
    int samples = samples(counting);
    Optional<Attempt> worst =
        counting.stream().max(Comparator.comparing(attempt -> attempt.conformity().orElseThrow()));
    Conformity shown = worst.flatMap(Attempt::conformity).orElse(Conformity.INCONCLUSIVE);
    Conformity conformity =
        samples < requirement.samples() ? shown.worst(Conformity.INCONCLUSIVE) : shown;
    String message;
    if (attempts.isEmpty()) {
      message = "there is no run of " + requirement.setup().scenario() + " for it";
    } else if (worst.isEmpty()) {
      message =
          "no run counts; "
              + attempts.get(0).run().name()
              + " does not, because "
              + attempts.get(0).message();
    } else if (conformity == Conformity.INCONCLUSIVE) {
      message =
          "it needs %s different samples, and has %s".formatted(requirement.samples(), samples);
    } else {
      message =
          conformity == Conformity.PASS
              ? "it held in every run that counts"
              : worst.get().run().name() + ": " + worst.get().message();
    }
    return new Finding(requirement, attempts, samples, conformity, message);
  }

  /**
   * Items differ only if they share no serial number and no data. One without a number may be any
   * of the others.
   */
  private static int samples(List<Attempt> counting) {
    Set<String> seen = new HashSet<>();
    int samples = 0;
    for (Attempt attempt : counting) {
      List<String> marks =
          Stream.concat(attempt.run().marks().stream(), Stream.of(attempt.run().dataSha256()))
              .map(mark -> mark.toLowerCase(Locale.ROOT))
              .toList();
      if (!attempt.run().marks().isEmpty()) {
        samples += Collections.disjoint(seen, marks) ? 1 : 0;
        seen.addAll(marks);
      }
    }
    return counting.isEmpty() ? 0 : Math.max(1, samples);
  }
}
