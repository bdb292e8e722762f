/**
 * Keeps two runs off one instrument, by locks that the operating system drops when their process
 * ends, so that none can go stale.
 */
@NullMarked
package dev.cellrig.drivers.lock;

import org.jspecify.annotations.NullMarked;
