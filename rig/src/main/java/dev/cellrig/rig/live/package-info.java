/**
 * Runs a plan on real instruments: checks before switching on, polls against absolute deadlines,
 * and watches that the bench does as it is told.
 */
@NullMarked
package dev.cellrig.rig.live;

import org.jspecify.annotations.NullMarked;
