package dev.cellrig.reports.html;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Lines over one axis, already in the units that it names. A page thins them to what it can show.
 */
public record Plot(String title, String xTitle, String xUnit, String yUnit, List<Line> lines) {

  /** So many points, in the order of x. Those without a value are left out. */
  public record Line(
      String label, boolean predicted, int points, IntToDoubleFunction x, IntToDoubleFunction y) {}
}
