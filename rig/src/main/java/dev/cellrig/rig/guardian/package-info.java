/**
 * A small process beside each live run, which switches the bench off if the run's own process is
 * killed or hangs.
 */
@NullMarked
package dev.cellrig.rig.guardian;

import org.jspecify.annotations.NullMarked;
