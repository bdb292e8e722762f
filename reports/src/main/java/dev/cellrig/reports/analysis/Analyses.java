package dev.cellrig.reports.analysis;

import java.util.List;
import java.util.Optional;

/** The analyses that scenarios and commands can name. */
public final class Analyses {
  private static final List<Analysis> ALL =
      List.of(
          new Hppc(),
          new Capacity(),
          new SlowOcv(),
          new Rests(),
          new Iso12405(),
          new Supercap(),
          new Recovery());

  private Analyses() {}

  public static List<Analysis> all() {
    return ALL;
  }

  /** The analysis of that name. */
  public static Optional<Analysis> named(String name) {
    return ALL.stream().filter(analysis -> analysis.name().equals(name)).findFirst();
  }
}
