package dev.cellrig.reports.analysis;

import java.util.List;
import java.util.function.Consumer;

/** A way to turn a stream of samples into a table. Register a new one in {@link Analyses}. */
public interface Analysis {

  /** The name in scenarios and result files, such as {@code hppc}. */
  String name();

  /** The heading in reports. */
  String title();

  /** What the rows are, as a key in {@code result.json}, such as {@code pulses}. */
  String rowsKey();

  /** One or two sentences for the report's reader on how the figures are found. */
  String method();

  List<Column> columns();

  /** How a report should plot the table. */
  List<Chart> charts();

  /**
   * Begins a pass over one record.
   *
   * @param rows takes each finished row as a new array of SI values in the order of {@link
   *     #columns()}, with NaN where there is no value
   */
  Pass start(Subject subject, Consumer<double[]> rows);

  /** One pass over a record. */
  interface Pass {

    /** Takes the next sample, laid out as {@link Signal} says. The array is reused. */
    void accept(double[] sample);

    /** Gives the rows that were waiting for more samples. */
    void finish();
  }
}
