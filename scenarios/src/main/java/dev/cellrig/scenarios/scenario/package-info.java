/**
 * A scenario file, read for one device into a checked tree of steps. Parameters are put in, and
 * repeats are never unrolled.
 */
@NullMarked
package dev.cellrig.scenarios.scenario;

import org.jspecify.annotations.NullMarked;
