/**
 * The Energy Storage Management Controller: one board between each module and its string, with
 * interlocked relays.
 */
@NullMarked
package dev.cellrig.drivers.esmc;

import org.jspecify.annotations.NullMarked;
