package dev.cellrig.reports.analysis;

import java.util.List;

/**
 * What an analysis is called, and what its table holds.
 *
 * @param name in scenarios, commands and result files, such as {@code hppc}
 * @param title the heading in reports
 * @param rowsKey what the rows are, as a key in JSON, such as {@code pulses}
 * @param sought what a record must hold to give a row, such as "a discharge"
 * @param method one or two sentences for the report's reader on how the figures are found
 * @param charts how a report should plot the table
 */
public record Outline(
    String name,
    String title,
    String rowsKey,
    String sought,
    String method,
    List<Column> columns,
    List<Chart> charts) {}
