/**
 * Judges a record: checks as the samples stream by, and the run's verdict. Without evidence nothing
 * passes.
 */
@NullMarked
package dev.cellrig.reports.verdict;

import org.jspecify.annotations.NullMarked;
