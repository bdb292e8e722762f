/**
 * Analyses that turn samples into tables, such as resistance for each pulse. They stream in bounded
 * memory and use the samples alone, so they serve other cyclers' logs too.
 */
@NullMarked
package dev.cellrig.reports.analysis;

import org.jspecify.annotations.NullMarked;
