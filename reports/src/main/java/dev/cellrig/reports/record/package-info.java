/**
 * A run's folder: the samples, events and inputs, written as the run goes and read back to judge it
 * again.
 */
@NullMarked
package dev.cellrig.reports.record;

import org.jspecify.annotations.NullMarked;
