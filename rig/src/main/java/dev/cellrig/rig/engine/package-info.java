/**
 * The tick: guard, predict, step, record, command. It is a plain state machine, with no I/O and no
 * clock of its own.
 */
@NullMarked
package dev.cellrig.rig.engine;

import org.jspecify.annotations.NullMarked;
