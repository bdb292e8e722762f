/**
 * Analyses a log that comes without a scenario: it works out what the analyses need to know of the
 * device, and says what it assumed.
 */
@NullMarked
package dev.cellrig.reports.study;

import org.jspecify.annotations.NullMarked;
