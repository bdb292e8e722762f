/**
 * Carries the instruments' accuracy and calibration into whatever a check measures, by judging its
 * record again with each error applied, and tells where that lies against a guard band.
 */
@NullMarked
package dev.cellrig.reports.uncertainty;

import org.jspecify.annotations.NullMarked;
