package dev.cellrig.reports.analysis;

import java.util.List;

/**
 * An analysis's results for a report.
 *
 * @param rows all of them, or an even selection with the first and the last if there were too many
 * @param rowsInAll how many the analysis gave
 */
public record Table(Analysis analysis, List<double[]> rows, long rowsInAll) {}
