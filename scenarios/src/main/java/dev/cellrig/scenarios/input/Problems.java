package dev.cellrig.scenarios.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects errors, so that users get all of a file's at once, and notes on what was assumed. */
public final class Problems {
  private static final int MOST_SHOWN = 100;

  // One entry for each place: a line inside a loop would otherwise be reported for every pass.
  private final Map<Position, Problem> placed = new LinkedHashMap<>();
  private final Set<Problem> others = new LinkedHashSet<>();
  private final Map<Object, Problem> notes = new LinkedHashMap<>();

  private int refusals;

  /** How often an error has been recorded. A reader compares this to tell if it added one. */
  public int refusals() {
    return refusals;
  }

  /** Records an error. Only the first at a place is kept, since later ones follow from it. */
  public void add(Position at, String message) {
    if (at.line() == 0) {
      addAnother(at, message);
    } else {
      refusals++;
      placed.putIfAbsent(at, new Problem(at, message));
    }
  }

  /** Records an error that stands beside any others at its place, such as a missing key. */
  public void addAnother(Position at, String message) {
    refusals++;
    others.add(new Problem(at, message));
  }

  /** Records something that the user should know, but that does not stop the run. */
  public void note(Position at, String message) {
    Problem note = new Problem(at, message);
    // An input as a whole may have several.
    notes.putIfAbsent(at.line() == 0 ? note : at, note);
  }

  /** Runs a reader that may refuse its input, and records the refusal. */
  public <T> Optional<T> attempt(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (BadInputException e) {
      e.problems().forEach(problem -> add(problem.at(), problem.message()));
      if (refusals == 0) {
        throw new IllegalStateException("input was left out without a problem to show for it", e);
      }
      return Optional.empty();
    }
  }

  public List<Problem> notes() {
    return List.copyOf(notes.values());
  }

  /** Refuses the input if any error was recorded. */
  public void throwIfAny() {
    if (refusals > 0) {
      throw refusal();
    }
  }

  /** The errors so far, in the order of their places. */
  public BadInputException refusal() {
    List<Problem> all =
        Stream.concat(placed.values().stream(), others.stream())
            .sorted(
                Comparator.comparing(
                    Problem::at,
                    Comparator.comparing(Position::file)
                        .thenComparingInt(Position::line)
                        .thenComparingInt(Position::column)))
            .toList();
    if (all.size() <= MOST_SHOWN) {
      return new BadInputException(all);
    }
    List<Problem> shown = new ArrayList<>(all.subList(0, MOST_SHOWN));
    shown.add(new Problem(all.get(MOST_SHOWN).at(), (all.size() - MOST_SHOWN) + " more errors"));
    return new BadInputException(shown);
  }
}
