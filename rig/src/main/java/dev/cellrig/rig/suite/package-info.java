/**
 * Runs many scenarios in a night: the matrix, the benches, the deadline, and going on after a
 * crash.
 */
@NullMarked
package dev.cellrig.rig.suite;

import org.jspecify.annotations.NullMarked;
