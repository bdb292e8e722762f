/**
 * Strategies that switch a circuit's devices while loads run, and the small interface through which
 * users add their own.
 */
@NullMarked
package dev.cellrig.rig.strategy;

import org.jspecify.annotations.NullMarked;
